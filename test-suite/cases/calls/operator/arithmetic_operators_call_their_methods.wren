//@ rule: calls.operator.infix
class Sum {
  construct new() {}
  +(n) { "plus %(n)" }
  -(n) { "minus %(n)" }
  *(n) { "times %(n)" }
  /(n) { "over %(n)" }
  %(n) { "modulo %(n)" }
}
var x = Sum.new()
System.print([x + 0, x - 0, x * 1, x / 1, x % 2]) //> [plus 0, minus 0, times 1, over 1, modulo 2]
