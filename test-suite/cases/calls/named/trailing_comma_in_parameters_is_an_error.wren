//@ rule: grammar.expression.no-trailing-comma
class Plot {
  move(x, y) {}
  draw(x, y,) {} //! compile error
}
