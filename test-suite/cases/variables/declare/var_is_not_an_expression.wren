//@ rule: grammar.statement.not-an-expression
if (var found = 1) System.print("found") //! compile error
