//@ rule: grammar.class.signature
class Lever {
  angle=(x, y) {} //! compile error
}
