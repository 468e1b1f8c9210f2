//@ rule: grammar.class.signature
class Ruler {
  measure(from, to) {}
  mark(from to) {} //! compile error
}
