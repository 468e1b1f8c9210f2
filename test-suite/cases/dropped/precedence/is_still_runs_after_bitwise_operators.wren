//@ rule: expressions.precedence.table
System.print(6 & 3 is Num) //> true
System.print(6 | 3 is Bool) //> false
