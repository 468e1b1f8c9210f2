//@ rule: grammar.brace.block-argument
var choose = Fn.new {|a, b| a }
choose.call(Fn.new { 1 }) { 2 }
choose.call { 1 } { 2 } //! compile error
