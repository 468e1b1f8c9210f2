//@ rule: expressions.operator.minus-by-position
var n = 10
System.print(n -3) //> 7
System.print([n -3]) //> [7]
System.print([n, -3]) //> [10, -3]
System.print((n) -n.abs -[1][0]) //> -1
