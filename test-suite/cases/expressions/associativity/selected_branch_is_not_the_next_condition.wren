//@ rule: expressions.associativity.conditional
System.print(true ? false : true ? "x" : "y") //> false
System.print((true ? false : true) ? "x" : "y") //> y
