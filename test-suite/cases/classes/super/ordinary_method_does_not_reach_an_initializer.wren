//@ rule: classes.super.missing
class Base {
  construct fresh() {}
}
class Top is Base {
  construct new() {}
  fresh() { super() } //! runtime error: Base does not implement 'fresh()'.
}
Top.new().fresh()
