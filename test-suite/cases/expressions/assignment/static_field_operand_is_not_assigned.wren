//@ rule: grammar.expression.assignment-target
class Clock {
  static reset() {
    1 < (__ticks = 0)
    1 < __ticks = 0 //! compile error
  }
}
