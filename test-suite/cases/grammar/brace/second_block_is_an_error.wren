//@ rule: grammar.brace.block-argument
Fn.new { 1 } { 2 } //! compile error
