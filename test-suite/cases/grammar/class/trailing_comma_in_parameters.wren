//@ rule: grammar.class.signature
class Wheel {
  turn(angle,) {} //! compile error
}
