//@ rule: grammar.statement.dangling-else
if (true) 1 else 2 else 3 //! compile error
