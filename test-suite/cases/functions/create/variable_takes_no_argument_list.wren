//@ rule: functions.create.no-call-syntax
var square = Fn.new {|n| n * n }
square(3) //! compile error
