//@ rule: calls.operator.definition
class Signed {
  - { this }
  + { this } //! compile error
}
