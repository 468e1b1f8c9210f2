//@ rule: grammar.expression.assignment-target
1 = 2 //! compile error
