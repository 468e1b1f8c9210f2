//@ rule: grammar.class.modifiers
class Host {
  static static clock { 0 } //! compile error
}
