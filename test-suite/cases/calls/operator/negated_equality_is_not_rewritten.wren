//@ rule: calls.operator.independent
class Odd {
  static ==(other) { null }
  static !=(other) { "not equal" }
}
System.print(!(Odd == 1)) //> true
System.print(Odd != 1) //> not equal
