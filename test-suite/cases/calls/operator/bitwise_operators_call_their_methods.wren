//@ rule: calls.operator.infix
class Wire {
  construct new() {}
  &(n) { "and %(n)" }
  |(n) { "or %(n)" }
  ^(n) { "xor %(n)" }
  <<(n) { "left %(n)" }
  >>(n) { "right %(n)" }
}
var w = Wire.new()
System.print([w & 1, w | 2, w ^ 3, w << 4, w >> 5]) //> [and 1, or 2, xor 3, left 4, right 5]
