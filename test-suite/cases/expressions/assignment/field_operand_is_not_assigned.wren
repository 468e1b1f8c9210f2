//@ rule: expressions.assignment.not-an-operand
class Scale {
  tare() {
    1 == (_weight = 0)
    1 == _weight = 0 //! compile error
  }
}
