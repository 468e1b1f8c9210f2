//@ rule: classes.super.no-subscript
class Base {
  [index] { index }
}
class Top is Base {
  construct new() {}
  [index] { super[index] } //! runtime error
}
Top.new()[0]
