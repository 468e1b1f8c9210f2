//@ rule: grammar.expression.assignment-target
class Scale {
  tare() {
    1 == (_weight = 0)
    1 == _weight = 0 //! compile error
  }
}
