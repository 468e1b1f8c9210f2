//@ rule: lexical.field.not-a-name
Fn.new {|unused| 1 }
Fn.new {|_| 1 } //! compile error
