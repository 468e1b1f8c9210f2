//@ rule: grammar.brace.block-argument
var run = Fn.new {|action| action.call() }
run.call { 1 }
run { 1 } //! compile error
