//@ rule: newlines.operator.after-infix
var balance = 20 +
  5 -
  8
System.print(balance) //> 17
