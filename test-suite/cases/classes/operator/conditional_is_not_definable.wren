//@ rule: classes.operator.not-definable
class Logic {
  ?(other) {} //! compile error
}
