//@ rule: classes.super.missing
class Base {
  construct new() {}
}
class Top is Base {
  construct new() { super.new() } //! runtime error: Base does not implement 'new()'.
}
Top.new()
