//@ rule: calls.named.parameter-list
class Ruler {
  measure(from, to) {}
  mark(from to) {} //! compile error
}
