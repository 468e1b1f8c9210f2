//@ rule: calls.subscript.syntax
class Lane {
  [x] { x }
  [x, y { x } //! compile error
}
