//@ rule: calls.named.parameter-list
class Grid {
  at(x, y) {}
  near(x, x) {} //! compile error
}
