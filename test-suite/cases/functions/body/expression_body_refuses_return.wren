//@ rule: grammar.block.no-statement-in-expression-body
Fn.new { return 1 } //! compile error
