//@ rule: classes.super.missing
class Base {
  size { 1 }
}
class Top is Base {
  construct new() { super.size = 2 } //! runtime error: Base does not implement 'size=(_)'.
}
Top.new()
