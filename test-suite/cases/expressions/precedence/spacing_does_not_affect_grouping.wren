//@ rule: expressions.precedence.table
System.print(2+3 * 4) //> 14
System.print(2 * 3+4) //> 10
System.print(1<<2 + 1) //> 8
System.print(- 4 . abs) //> -4
