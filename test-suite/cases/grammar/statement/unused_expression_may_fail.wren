//@ rule: grammar.statement.expression, calls.missing.error
1 + 1
null + 1 //! runtime error: Null does not implement '+(_)'.
