//@ rule: grammar.expression.conditional-branches
System.print(true ? (false ? "a" : "b") : "c") //> b
System.print(false ? "a" : false ? "b" : "c") //> c
