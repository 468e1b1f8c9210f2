//@ rule: lexical.field.not-a-name
class Safe {
  open_() { 1 }
  _open() { 1 } //! compile error
}
