//@ rule: grammar.class.signature
class Logic {
  |(other) {}
  ||(other) {} //! compile error
}
