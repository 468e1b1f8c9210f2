//@ rule: grammar.block.expression-body
Fn.new { 1 }
Fn.new { 1 2 } //! compile error
