//@ rule: calls.operator.definition
class Offset {
  - { this }
  -() { this } //! compile error
}
