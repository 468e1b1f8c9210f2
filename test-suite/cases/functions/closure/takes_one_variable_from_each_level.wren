//@ rule: functions.closure.nested
var address = Fn.new {|town| Fn.new {|street| Fn.new {|number| "%(number) %(street), %(town)" } } }
var inElgin = address.call("Elgin")
var high = inElgin.call("High St")
var mill = inElgin.call("Mill Rd")
System.print(high.call(4)) //> 4 High St, Elgin
System.print(mill.call(9)) //> 9 Mill Rd, Elgin
