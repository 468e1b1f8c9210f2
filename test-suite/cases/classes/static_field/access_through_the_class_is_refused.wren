//@ rule: lexical.field.not-a-name
class Census {
  static take() { __count = 1 }
}
Census.__count //! compile error
