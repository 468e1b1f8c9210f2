//@ rule: calls.operator.infix
class Never {
  construct new() {}
  ==(other) { false }
}
var never = Never.new()
System.print(never == never) //> false
