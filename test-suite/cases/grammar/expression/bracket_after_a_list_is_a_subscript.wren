//@ rule: grammar.expression.list
System.print([[5, 6], [7]][0][1]) //> 6
