//@ rule: grammar.expression.trailing-comma
System.print({"a": 1,}) //> {a: 1}
System.print({"a": 1, "b": 2,}.count) //> 2
