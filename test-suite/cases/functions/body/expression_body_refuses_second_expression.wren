//@ rule: grammar.block.expression-body
Fn.new { System.print(1) System.print(2) } //! compile error
