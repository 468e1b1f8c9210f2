//@ rule: expressions.assignment.not-an-operand
class Clock {
  static reset() {
    1 < (__ticks = 0)
    1 < __ticks = 0 //! compile error
  }
}
