//@ rule: grammar.class.modifiers
class Device {
  foreign reset() {} //! compile error
}
