//@ rule: grammar.brace.block-parameters
Fn.new {|a a + 1 } //! compile error
