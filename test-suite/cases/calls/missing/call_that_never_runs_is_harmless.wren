//@ rule: calls.missing.at-call-time
class Draft {
  static later() { notWrittenYet(1, 2) }
}
var unused = Fn.new { null.anything = -"x" }
System.print("compiled") //> compiled
