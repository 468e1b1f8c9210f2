//@ rule: variables.forward.lower-case, variables.forward.lower-case-line
var first = Fn.new { second.call() }
var second = Fn.new { 2 } //! compile error
first.call()
