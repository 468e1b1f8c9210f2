//@ rule: grammar.brace.in-expression
Fn.new({ System.print("x") }) //! compile error
