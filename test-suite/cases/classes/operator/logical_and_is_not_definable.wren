//@ rule: classes.operator.not-definable
class Logic {
  &(other) {}
  &&(other) {} //! compile error
}
