//@ rule: grammar.class.signature
class Valve {
  flow=(rate)(unit) {} //! compile error
}
