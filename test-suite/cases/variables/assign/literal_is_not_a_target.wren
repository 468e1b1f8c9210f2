//@ rule: grammar.expression.assignment-target
null = 1 //! compile error
