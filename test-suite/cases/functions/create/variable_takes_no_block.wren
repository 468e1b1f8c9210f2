//@ rule: functions.create.no-call-syntax
var run = Fn.new {|action| action.call() }
run { 1 } //! compile error
