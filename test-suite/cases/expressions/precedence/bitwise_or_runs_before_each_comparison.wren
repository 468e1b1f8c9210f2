//@ rule: expressions.precedence.bitwise-or-over-comparison
System.print(4 | 2 < 6) //> false
System.print(4 | 2 <= 6) //> true
System.print(4 | 2 > 5) //> true
System.print(4 | 2 >= 7) //> false
