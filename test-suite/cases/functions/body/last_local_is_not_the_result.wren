//@ rule: functions.body.statements
System.print(Fn.new {
  var leftover = "value"
}.call()) //> null
