//@ rule: expressions.logical.or
System.print(0 || "unused") //> 0
System.print([] || "unused") //> []
System.print(("" || "unused").count) //> 0
