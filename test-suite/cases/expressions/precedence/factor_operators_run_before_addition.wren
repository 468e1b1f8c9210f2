//@ rule: expressions.precedence.factor-over-term
System.print(2 + 3 * 4) //> 14
System.print(2 + 12 / 4) //> 5
System.print(10 + 7 % 4) //> 13
System.print(3 * 4 + 2) //> 14
System.print(12 / 4 + 2) //> 5
System.print(7 % 4 + 10) //> 13
