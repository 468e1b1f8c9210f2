//@ rule: calls.signature.kinds
class Tap {
  construct new() {}
  flow { "getter" }
  flow() { "empty list" }
  flow(rate) { "argument" }
  flow=(rate) { "setter" }
}
var tap = Tap.new()
System.print([tap.flow, tap.flow(), tap.flow(1), tap.flow = 1]) //> [getter, empty list, argument, setter]
