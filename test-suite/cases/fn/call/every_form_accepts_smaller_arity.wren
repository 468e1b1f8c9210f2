//@ rule: functions.arguments.surplus, limits.arguments.accepted
var first = Fn.new {|a| System.write(a) }
first.call("a")
first.call("b", 0)
first.call("c", 0, 0)
first.call("d", 0, 0, 0)
first.call("e", 0, 0, 0, 0)
first.call("f", 0, 0, 0, 0, 0)
first.call("g", 0, 0, 0, 0, 0, 0)
first.call("h", 0, 0, 0, 0, 0, 0, 0)
first.call("i", 0, 0, 0, 0, 0, 0, 0, 0)
first.call("j", 0, 0, 0, 0, 0, 0, 0, 0, 0)
first.call("k", 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)
first.call("l", 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)
first.call("m", 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)
first.call("n", 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)
first.call("o", 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)
first.call("p", 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)
System.print() //> abcdefghijklmnop
