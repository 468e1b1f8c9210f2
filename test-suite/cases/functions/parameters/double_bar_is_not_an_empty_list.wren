//@ rule: grammar.brace.empty-bars
Fn.new {|| 1 } //! compile error
