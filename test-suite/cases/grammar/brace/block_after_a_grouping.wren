//@ rule: grammar.brace.block-argument
(Fn.new) { 1 } //! compile error
