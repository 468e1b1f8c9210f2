//@ rule: classes.super.missing
class Base {
  construct new(size) {}
}
class Top is Base {
  construct new(size) { super(size, size) } //! runtime error: Base does not implement 'init new(_,_)'.
}
Top.new(1)
