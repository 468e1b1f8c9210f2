//@ rule: grammar.expression.arguments
Fn.new { Fn.new {} }.call()() //! compile error
