//@ rule: grammar.expression.assignment-target
class Hose {
  coil() {
    0..(length = 3)
    0..length = 3 //! compile error
  }
}
