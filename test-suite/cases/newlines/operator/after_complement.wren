//@ rule: newlines.operator.after-prefix
var inverted = ~ // every bit
  4294967290
System.print(inverted) //> 5
