//@ rule: grammar.class.signature
class Vector {
  ~(other) { this } //! compile error
}
