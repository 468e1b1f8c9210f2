//@ rule: classes.super.in-static, classes.super.missing
class Base {
  static make() { "made" }
}
class Top is Base {
  static make() { super.make() } //! runtime error: Class does not implement 'make()'.
}
Top.make()
