//@ rule: grammar.class.modifiers
class Host {
  foreign clock() { 0 } //! compile error
}
