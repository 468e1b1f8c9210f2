//@ rule: grammar.expression.assignment-target
class Pair {
  static bump() { -__left = 2 } //! compile error
}
