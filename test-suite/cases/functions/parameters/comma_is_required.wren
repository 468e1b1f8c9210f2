//@ rule: grammar.brace.block-parameters
Fn.new {|a b| a } //! compile error
