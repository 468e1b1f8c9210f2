//@ rule: classes.super.missing
class Base {
  construct new(size) {}
}
class Top is Base {
  construct small() { super(1) } //! runtime error: Base does not implement 'init small(_)'.
}
Top.small()
