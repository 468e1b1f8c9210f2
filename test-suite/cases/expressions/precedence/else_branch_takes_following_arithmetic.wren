//@ rule: expressions.precedence.or-over-conditional
System.print(true ? 1 : 2 + 10) //> 1
System.print((true ? 1 : 2) + 10) //> 11
System.print(10 + 0 ? 1 : 2) //> 1
