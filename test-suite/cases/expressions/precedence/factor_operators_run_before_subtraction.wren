//@ rule: expressions.precedence.factor-over-term
System.print(20 - 3 * 4) //> 8
System.print(20 - 12 / 4) //> 17
System.print(20 - 7 % 4) //> 17
System.print(3 * 4 - 2) //> 10
System.print(12 / 4 - 2) //> 1
System.print(7 % 4 - 1) //> 2
