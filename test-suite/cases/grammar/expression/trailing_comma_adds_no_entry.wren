//@ rule: grammar.expression.map
System.print({"a": 1,}) //> {a: 1}
System.print({"a": 1, "b": 2,}.count) //> 2
