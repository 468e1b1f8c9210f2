//@ rule: expressions.precedence.table
System.print(12 & 4 == 4) //> true
System.print(12 ^ 4 != 8) //> false
System.print(13 == 12 | 1) //> true
