//@ rule: grammar.brace.block-argument
var run = Fn.new {|fn| fn.call() }
run.call { 1 }
run { 1 } //! compile error
