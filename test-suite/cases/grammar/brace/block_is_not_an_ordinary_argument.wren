//@ rule: grammar.brace.in-expression
[1].each({|n| n }) //! compile error
