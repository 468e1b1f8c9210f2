//@ rule: classes.operator.one-parameter
class Sum {
  *() { 0 } //! compile error
}
