//@ rule: newlines.operator.after-infix
var results = [1 <
  2, 2 <=
  1, 1 >
  2, 2 >=
  2]
System.print(results) //> [true, false, false, true]
