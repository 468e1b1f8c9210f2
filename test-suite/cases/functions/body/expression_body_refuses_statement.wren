//@ rule: grammar.block.no-statement-in-expression-body
Fn.new {|n| if (n) System.print(n) } //! compile error
