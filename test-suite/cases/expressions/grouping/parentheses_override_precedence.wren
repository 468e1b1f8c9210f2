//@ rule: expressions.primary.grouping
System.print((2 + 3) * 4) //> 20
System.print(20 - (6 - 1)) //> 15
System.print(-(2 + 3)) //> -5
System.print((true || false) && null) //> null
