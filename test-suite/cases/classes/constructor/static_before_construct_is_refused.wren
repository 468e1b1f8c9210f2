//@ rule: grammar.class.modifiers
class Kite {
  static construct new() {} //! compile error
}
