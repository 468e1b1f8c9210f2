//@ rule: functions.arguments.surplus
var silent = Fn.new {|a|
  a.toString
}
System.print(silent.call(1, "spare")) //> null
