//@ rule: grammar.block.no-statement-in-expression-body
Fn.new { for (n in 1..2) System.print(n) } //! compile error
