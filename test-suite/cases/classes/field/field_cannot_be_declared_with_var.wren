//@ rule: lexical.field.not-a-name
class Meter {
  reset() {
    var _units = 0 //! compile error
  }
}
