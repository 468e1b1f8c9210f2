//@ rule: grammar.brace.block-argument
var each = Fn.new {|action| action }
each { 1 } //! compile error
