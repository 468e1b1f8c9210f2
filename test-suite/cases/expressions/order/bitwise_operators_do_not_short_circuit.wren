//@ rule: expressions.order.operands
var runs = 0
System.print(0 & (runs = runs + 1)) //> 0
System.print(0xffffffff | (runs = runs + 1)) //> 4294967295
System.print(0 * (runs = runs + 1)) //> 0
System.print(runs) //> 3
