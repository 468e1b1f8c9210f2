//@ rule: calls.operator.independent, calls.missing.class-receiver
class Size {
  static <(other) { false }
  static >(other) { false }
  static ==(other) { true }
}
System.print(Size < 1 || Size == 1) //> true
Size <= 1 //! runtime error: Size metaclass does not implement '<=(_)'.
