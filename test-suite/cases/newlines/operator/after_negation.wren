//@ rule: newlines.operator.after-prefix
var drop = -
  4
System.print(drop) //> -4
