//@ rule: grammar.class.signature
class Scale {
  load(0) {} //! compile error
}
