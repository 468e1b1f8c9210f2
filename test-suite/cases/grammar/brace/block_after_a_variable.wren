//@ rule: grammar.brace.block-argument
var each = Fn.new {|fn| fn }
each { 1 } //! compile error
