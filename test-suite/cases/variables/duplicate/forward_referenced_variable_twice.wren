//@ rule: variables.duplicate.module
var read = Fn.new { Chart }
var Chart = 1
var Chart = 2 //! compile error
