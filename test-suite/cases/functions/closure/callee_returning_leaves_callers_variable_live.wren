//@ rule: functions.closure.outlives-scope
var wrap = Fn.new {|own| Fn.new { own } }
{
  var read = null
  var mine = "before"
  read = Fn.new { mine }
  wrap.call("theirs")
  mine = "after"
  System.print(read.call()) //> after
}
