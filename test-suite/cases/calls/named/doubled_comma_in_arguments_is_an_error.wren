//@ rule: grammar.expression.arguments
"aa".replace("a", "b")
"aa".replace("a",, "b") //! compile error
