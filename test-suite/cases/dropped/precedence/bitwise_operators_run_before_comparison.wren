//@ rule: expressions.precedence.bitwise-or-over-comparison
System.print(12 & 6 < 5) //> true
System.print(9 >= 12 ^ 4) //> true
