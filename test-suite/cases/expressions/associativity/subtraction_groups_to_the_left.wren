//@ rule: expressions.associativity.term
System.print(20 - 5 - 3) //> 12
System.print(20 - 5 + 3) //> 18
