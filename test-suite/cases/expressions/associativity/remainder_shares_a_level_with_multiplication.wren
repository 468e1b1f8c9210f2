//@ rule: expressions.associativity.factor
System.print(5 * 7 % 4) //> 3
System.print(7 % 4 * 5) //> 15
System.print(29 % 12 % 5) //> 0
System.print(11 % 6 / 2) //> 2.5
