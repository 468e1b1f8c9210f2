//@ rule: grammar.class.signature
class Bits {
  ! { this }
  ~() { this } //! compile error
}
