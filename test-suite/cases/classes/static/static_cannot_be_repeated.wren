//@ rule: grammar.class.modifiers
class Config {
  static static load() {} //! compile error
}
