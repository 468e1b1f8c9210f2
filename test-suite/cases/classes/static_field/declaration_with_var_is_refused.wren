//@ rule: lexical.field.not-a-name
class Census {
  static take() {
    var __count = 1 //! compile error
  }
}
