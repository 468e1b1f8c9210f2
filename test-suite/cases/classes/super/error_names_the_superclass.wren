//@ rule: classes.super.missing
class Base {}
class Top is Base {
  construct new() {}
  spin() { super.spin() } //! runtime error: Base does not implement 'spin()'.
}
Top.new().spin()
