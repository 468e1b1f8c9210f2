//@ rule: grammar.class.signature
class Signed {
  - { this }
  + { this } //! compile error
}
