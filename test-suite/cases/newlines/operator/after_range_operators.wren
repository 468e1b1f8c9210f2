//@ rule: newlines.operator.after-infix
var closed = 1..
  3
var open = 1...
  3
System.print([closed, open]) //> [1..3, 1...3]
