//@ rule: expressions.precedence.or-over-conditional
System.print("set" || null ? "then" : "else") //> then
System.print(false && true ? "then" : "else") //> else
System.print("set" || (null ? "then" : "else")) //> set
