//@ rule: calls.signature.unique
class Debt {
  - { this }
  -(other) { this }
  -(amount) { this } //! compile error
}
