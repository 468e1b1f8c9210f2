//@ rule: grammar.block.no-statement-in-expression-body
Fn.new { class Inner {} } //! compile error
