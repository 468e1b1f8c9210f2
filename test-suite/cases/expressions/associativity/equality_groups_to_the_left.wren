//@ rule: expressions.associativity.equality
System.print(2 == 2 == true) //> true
System.print(true == 2 == 2) //> false
System.print(2 == 2 == 2) //> false
