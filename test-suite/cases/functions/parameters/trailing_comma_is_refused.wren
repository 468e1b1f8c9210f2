//@ rule: grammar.expression.no-trailing-comma
Fn.new {|a, | a } //! compile error
