//@ rule: grammar.brace.block-parameters
Fn.new {|| 1 } //! compile error
