//@ rule: classes.operator.one-parameter
class Sum {
  == other { true } //! compile error
}
