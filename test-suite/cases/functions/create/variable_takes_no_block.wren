//@ rule: grammar.brace.block-argument
var run = Fn.new {|action| action.call() }
run { 1 } //! compile error
