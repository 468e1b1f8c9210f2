//@ rule: grammar.expression.arguments
var list = [1]
System.print(list[0])
System.print(list[]) //! compile error
