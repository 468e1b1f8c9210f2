//@ rule: classes.operator.not-definable
class Logic {
  .(name) {} //! compile error
}
