//@ rule: calls.operator.definition
class Bits {
  ! { this }
  ~() { this } //! compile error
}
