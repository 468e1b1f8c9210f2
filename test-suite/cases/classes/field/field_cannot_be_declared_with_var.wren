//@ rule: classes.field.assignment
class Meter {
  reset() {
    var _units = 0 //! compile error
  }
}
