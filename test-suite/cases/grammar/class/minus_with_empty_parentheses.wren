//@ rule: grammar.class.signature
class Vector {
  -() { this } //! compile error
}
