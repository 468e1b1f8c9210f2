//@ rule: functions.parameters.distinct
var outer = Fn.new {|x, X| Fn.new {|x| [x, X] } }
System.print(outer.call(1, 2).call(3)) //> [3, 2]
