//@ rule: classes.operator.one-parameter
class Sum {
  - { 0 }
  + { 0 } //! compile error
}
