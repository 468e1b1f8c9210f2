//@ rule: expressions.precedence.equality-over-and
System.print(null && 1 == null) //> null
System.print(false && 1 != 2) //> false
System.print(2 == 2 && "same") //> same
System.print(2 != 2 && "other") //> false
