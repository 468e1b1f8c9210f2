//@ rule: classes.super.in-static
class Base {
  static make() { "made" }
}
class Top is Base {
  static make() { super.make() } //! runtime error: Class does not implement 'make()'.
}
Top.make()
