//@ rule: newlines.operator.after-infix
var closed = 1..
  3
var open = 1...
  3
System.print([closed.toList, open.toList]) //> [[1, 2, 3], [1, 2]]
