//@ rule: grammar.expression.trailing-comma
System.print([1,].count) //> 1
System.print([1, 2,]) //> [1, 2]
