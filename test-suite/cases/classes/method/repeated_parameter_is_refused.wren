//@ rule: classes.method.parameters
class Scale {
  weigh(left, right) {}
  tare(pan, pan) {} //! compile error
}
