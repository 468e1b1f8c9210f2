//@ rule: lexical.interpolation.parentheses
System.print("a%(")")b") //> a)b
System.print("a%("((" + "x")b") //> a((xb
