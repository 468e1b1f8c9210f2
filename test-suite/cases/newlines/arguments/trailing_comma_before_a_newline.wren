//@ rule: grammar.expression.no-trailing-comma
System.print(
  "only",
) //! compile error
