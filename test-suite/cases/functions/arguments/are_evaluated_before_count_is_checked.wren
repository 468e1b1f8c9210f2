//@ rule: functions.arguments.too-few
var three = Fn.new {|a, b, c| System.print("body") }
//> one
//> two
three.call(System.print("one"), System.print("two")) //! runtime error: Function expects more arguments.
