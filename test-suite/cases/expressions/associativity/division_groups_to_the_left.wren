//@ rule: expressions.associativity.factor
System.print(64 / 8 / 2) //> 4
System.print(64 / 8 * 2) //> 16
System.print(64 / 8 % 3) //> 2
