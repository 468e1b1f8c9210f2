//@ rule: calls.setter.definition
class Pin {
  x=(value) {}
  place=(x, y) {} //! compile error
}
