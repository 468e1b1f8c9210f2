//@ rule: grammar.class.modifiers
class Host {
  static construct new() {} //! compile error
}
