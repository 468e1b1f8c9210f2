//@ rule: grammar.class.signature
class Logic {
  +=(other) {} //! compile error
}
