//@ rule: grammar.class.signature
class Lane {
  [x] { x }
  [x, y { x } //! compile error
}
