//@ rule: grammar.class.signature
class Tray {
  [] { 1 } //! compile error
}
