//@ rule: expressions.precedence.table
System.print(2+3 * 4) //> 14
System.print(2 * 3+4) //> 10
System.print(1<<2 + 1) //> 8
var four = 4
System.print(- four . abs) //> -4
