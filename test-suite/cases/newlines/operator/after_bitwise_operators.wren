//@ rule: newlines.operator.after-infix
var bits = 14 &
  7 ^
  3 |
  8
System.print(bits) //> 13
