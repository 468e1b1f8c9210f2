//@ rule: expressions.logical.and
System.print(false && "unused") //> false
System.print(null && "unused") //> null
System.print(null && false) //> null
