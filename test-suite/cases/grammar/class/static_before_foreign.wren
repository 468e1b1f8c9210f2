//@ rule: grammar.class.modifiers
class Host {
  static foreign clock //! compile error
}
