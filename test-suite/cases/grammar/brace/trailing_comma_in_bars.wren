//@ rule: grammar.expression.no-trailing-comma
Fn.new {|a, b,| a } //! compile error
