//@ rule: grammar.brace.block-parameters
[1].reduce {|a, b| a }
[1].reduce {|a, b,| a } //! compile error
