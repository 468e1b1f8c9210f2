//@ rule: classes.static-field.outside-class
class Census {
  static take() {
    var __count = 1 //! compile error
  }
}
