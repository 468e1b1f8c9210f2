//@ rule: calls.operator.infix, calls.operator.prefix
class Tag {
  construct new() {}
  +(other) { "+" }
  -(other) { "-" }
  *(other) { "*" }
  /(other) { "/" }
  %(other) { "mod" }
  <(other) { "<" }
  >(other) { ">" }
  <=(other) { "<=" }
  >=(other) { ">=" }
  ==(other) { "==" }
  !=(other) { "!=" }
  &(other) { "&" }
  |(other) { "|" }
  ^(other) { "^" }
  <<(other) { "<<" }
  >>(other) { ">>" }
  ..(other) { ".." }
  - { "neg" }
  ! { "not" }
  ~ { "~" }
}
var arithmetic = Fn.new {|a, b| [a + b, a - b, a * b, a / b, a % b, -a, a..b] }
var comparison = Fn.new {|a, b| [a < b, a > b, a <= b, a >= b, a == b, a != b, !a] }
var bitwise = Fn.new {|a, b| [a & b, a | b, a ^ b, a << b, a >> b, ~a] }
for (apply in [arithmetic, comparison, bitwise]) {
  for (i in 1..10000) apply.call(i, 4)
  System.print(apply.call(Tag.new(), 4).join(" "))
}
//> + - * / mod neg ..
//> < > <= >= == != not
//> & | ^ << >> ~
