//@ rule: calls.named.parameter-list
class Plot {
  move(x, y) {}
  draw(x, y,) {} //! compile error
}
