//@ rule: expressions.logical.and
System.print(true && 0) //> 0
System.print("left" && [1]) //> [1]
System.print(0 && null) //> null
