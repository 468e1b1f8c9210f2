//@ rule: classes.super.initializer-needs-arguments
class Base {
  construct new() {}
}
class Top is Base {
  construct new() {
    super //! compile error
  }
}
