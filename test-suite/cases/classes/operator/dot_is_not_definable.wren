//@ rule: grammar.class.signature
class Logic {
  .(name) {} //! compile error
}
