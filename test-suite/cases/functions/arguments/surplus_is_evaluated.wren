//@ rule: functions.arguments.surplus
Fn.new {|kept| System.print("body") }.call(System.print("kept"), System.print("spare"))
//> kept
//> spare
//> body
