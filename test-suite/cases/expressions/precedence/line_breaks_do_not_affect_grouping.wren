//@ rule: expressions.precedence.table
var total = 2 +
  3 *
  4 -
  1
System.print(total) //> 13
