//@ rule: functions.arguments.surplus
var Say = Fn.new {|text| System.print(text) }
Fn.new {|kept| Say.call("body") }.call(Say.call("kept"), Say.call("spare"))
//> kept
//> spare
//> body
