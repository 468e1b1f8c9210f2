//@ rule: grammar.brace.block-parameters
[1].map {|n| 2 }
[1].map {|n 2 } //! compile error
