//@ rule: classes.operator.one-parameter
class Sum {
  +(left, right) { 0 } //! compile error
}
