//@ rule: classes.method.name
class Keypad {
  7 { "seven" } //! compile error
}
