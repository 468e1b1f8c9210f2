//@ rule: functions.arguments.positional
var pair = Fn.new {|l, r| "(%(l) %(r))" }
System.print(pair.call(pair.call(1, 2), pair.call(3, pair.call(4, 5)))) //> ((1 2) (3 (4 5)))
