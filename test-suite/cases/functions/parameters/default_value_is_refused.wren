//@ rule: grammar.brace.block-parameters
Fn.new {|a = 1| a } //! compile error
