//@ rule: grammar.class.signature
class Plot {
  move(x, y) {}
  draw(x, y,) {} //! compile error
}
