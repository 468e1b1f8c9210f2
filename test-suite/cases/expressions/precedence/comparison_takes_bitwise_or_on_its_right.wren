//@ rule: expressions.precedence.bitwise-or-over-comparison
System.print(5 < 4 | 2) //> true
System.print(7 <= 4 | 2) //> false
System.print(5 > 4 | 2) //> false
System.print(6 >= 4 | 2) //> true
