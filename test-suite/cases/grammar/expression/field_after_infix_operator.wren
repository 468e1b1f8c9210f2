//@ rule: grammar.expression.assignment-target
class Meter {
  tick() { 1 * _count = 2 } //! compile error
}
