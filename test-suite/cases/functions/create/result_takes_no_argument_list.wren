//@ rule: grammar.expression.arguments
Fn.new { 1 }() //! compile error
