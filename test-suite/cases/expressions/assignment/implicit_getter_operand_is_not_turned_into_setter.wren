//@ rule: expressions.assignment.not-an-operand
class Hose {
  coil() {
    0..(length = 3)
    0..length = 3 //! compile error
  }
}
