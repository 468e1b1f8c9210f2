//@ rule: grammar.brace.block-parameters
Fn.new {|this| 1 } //! compile error
