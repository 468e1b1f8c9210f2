//@ rule: grammar.expression.no-trailing-comma
class Wheel {
  turn(angle,) {} //! compile error
}
