//@ rule: expressions.is.class-operand
System.print([Class is Class, Class is Object]) //> [true, true]
System.print([Object is Class, Object is Object]) //> [true, true]
