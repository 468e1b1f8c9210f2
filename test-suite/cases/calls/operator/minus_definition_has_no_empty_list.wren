//@ rule: grammar.class.signature
class Offset {
  - { this }
  -() { this } //! compile error
}
