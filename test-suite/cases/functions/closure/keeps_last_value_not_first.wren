//@ rule: functions.closure.outlives-scope
var make = Fn.new {
  var draft = "first"
  var read = Fn.new { draft }
  draft = "final"
  return read
}
System.print(make.call().call()) //> final
