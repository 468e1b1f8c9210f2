//@ rule: grammar.expression.arguments
List.filled(size: 2, 0) //! compile error
