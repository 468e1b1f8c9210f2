//@ rule: functions.arguments.too-few
var Say = Fn.new {|text| System.print(text) }
var three = Fn.new {|a, b, c| Say.call("body") }
//> one
//> two
three.call(Say.call("one"), Say.call("two")) //! runtime error: Function expects more arguments.
