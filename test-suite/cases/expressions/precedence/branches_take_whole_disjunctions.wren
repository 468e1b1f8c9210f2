//@ rule: expressions.precedence.or-over-conditional
System.print(true ? null || "a" : "b") //> a
System.print(true ? null : false || "b") //> null
System.print(false ? "a" : null || "b") //> b
