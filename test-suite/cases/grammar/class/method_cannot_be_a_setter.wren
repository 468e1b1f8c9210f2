//@ rule: grammar.class.signature
class Lever {
  angle(axis)=(value) {} //! compile error
}
