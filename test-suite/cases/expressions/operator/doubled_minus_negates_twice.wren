//@ rule: expressions.operator.minus-by-position
var n = 10
System.print(--n) //> 10
System.print(n--3) //> 13
System.print(n---3) //> 7
System.print(n) //> 10
