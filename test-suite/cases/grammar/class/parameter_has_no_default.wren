//@ rule: grammar.class.signature
class Wheel {
  turn(angle = 90) {} //! compile error
}
