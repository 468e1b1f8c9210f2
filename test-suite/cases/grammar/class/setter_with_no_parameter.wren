//@ rule: grammar.class.signature
class Lever {
  angle=() {} //! compile error
}
