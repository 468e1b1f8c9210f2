//@ rule: calls.operator.left-receiver
class Wildcard {
  construct new() {}
  ==(other) { true }
}
var any = Wildcard.new()
System.print([any == "x", "x" == any, null == any]) //> [true, false, false]
