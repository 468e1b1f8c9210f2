//@ rule: grammar.class.signature
class Keypad {
  7 { "seven" } //! compile error
}
