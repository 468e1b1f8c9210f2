//@ rule: grammar.class.modifiers
class Device {
  static foreign probe() //! compile error
}
