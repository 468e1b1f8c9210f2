//@ rule: functions.closure.outlives-scope
var read = null
{
  var a = 1
  var b = 2
  var c = 3
  var d = 4
  var e = 5
  read = Fn.new { [d, b] }
}
System.print([0, 0, 0, 0, 0, read.call()]) //> [0, 0, 0, 0, 0, [4, 2]]
