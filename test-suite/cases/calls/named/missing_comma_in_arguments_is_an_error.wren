//@ rule: grammar.expression.arguments
List.filled(2, "x")
List.filled(2 "x") //! compile error
