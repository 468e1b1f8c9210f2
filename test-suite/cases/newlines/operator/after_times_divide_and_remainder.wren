//@ rule: newlines.operator.after-infix
var share = 9 *
  4 /
  2 %
  7
System.print(share) //> 4
