//@ rule: newlines.declaration.after-keyword
class Kayak {
  construct //! compile error
  new() {}
}
