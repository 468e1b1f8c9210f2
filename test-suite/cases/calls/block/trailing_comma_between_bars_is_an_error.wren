//@ rule: grammar.expression.no-trailing-comma
[1].reduce {|a, b| a }
[1].reduce {|a, b,| a } //! compile error
