//@ rule: grammar.brace.in-expression
var double = Fn.new {|n| n * 2 }
var triple = {|n| n * 3 } //! compile error
