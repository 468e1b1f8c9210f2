//@ rule: grammar.brace.block-parameters
Fn.new {|a a } //! compile error
