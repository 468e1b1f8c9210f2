//@ rule: classes.static-field.outside-class
class Census {
  static take() { __count = 1 }
}
Census.__count //! compile error
