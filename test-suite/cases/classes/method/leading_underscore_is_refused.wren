//@ rule: lexical.field.not-a-name
class Safe {
  _code() { 1234 } //! compile error
}
