//@ rule: expressions.primary.no-function-literal
var double = Fn.new {|n| n * 2 }
var triple = {|n| n * 3 } //! compile error
