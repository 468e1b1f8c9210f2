//@ rule: grammar.class.signature
class Locker {
  []=(item) {} //! compile error
}
