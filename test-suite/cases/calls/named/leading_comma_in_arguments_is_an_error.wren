//@ rule: grammar.expression.arguments
[].insert(0, "a")
[].insert(, "a") //! compile error
