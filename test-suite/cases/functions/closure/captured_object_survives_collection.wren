//@ rule: functions.closure.outlives-scope
var keep = Fn.new {
  var words = ["al" + "der", "ha" + "zel"]
  return Fn.new { words }
}.call()
System.gc()
var churn = (1..50).map {|n| [n.toString] }.toList
System.print(keep.call()) //> [alder, hazel]
