//@ rule: expressions.operator.minus-by-position
var balance = 10
-3
System.print(balance) //> 10
