//@ rule: grammar.statement.expression
1 + 1
null + 1 //! runtime error: Null does not implement '+(_)'.
