//@ rule: grammar.class.signature
class Sum {
  - { 0 }
  + { 0 } //! compile error
}
