//@ rule: expressions.order.operands
var n = 0
System.print((n = n + 1) > (n = n + 1)) //> false
System.print((n = n + 1) >= (n = n + 1)) //> false
System.print((n = n + 1) <= (n = n + 1)) //> true
