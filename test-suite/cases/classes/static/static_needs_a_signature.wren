//@ rule: grammar.class.modifiers
class Config {
  static {} //! compile error
}
