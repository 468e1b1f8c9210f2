//@ rule: expressions.associativity.equality
System.print(1 != 2 == true) //> true
System.print(1 == 2 != 3) //> true
System.print(1 != 1 != false) //> false
