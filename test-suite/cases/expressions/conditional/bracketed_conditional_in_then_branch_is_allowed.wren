//@ rule: grammar.expression.conditional-branches
System.print(true ? (false ? 1 : 2) : 3) //> 2
System.print(true ? [true ? 1 : 2] : 3) //> [1]
System.print(true ? "abc"[null ? 1 : 2] : 3) //> c
