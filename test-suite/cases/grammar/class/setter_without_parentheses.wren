//@ rule: grammar.class.signature
class Lever {
  angle = value {} //! compile error
}
