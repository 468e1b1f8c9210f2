//@ rule: grammar.expression.operands
var pair = ["a", "b"]
System.print(pair[0])
System.print(pair.0) //! compile error
