//@ rule: newlines.operator.after-infix
var agreed = 1 ==
  2 !=
  true
System.print(agreed) //> true
