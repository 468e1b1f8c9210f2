//@ rule: functions.recursion.by-variable
{
  var tock = null
  var tick = Fn.new {|n| n == 0 ? "" : "tick " + tock.call(n - 1) }
  tock = Fn.new {|n| n == 0 ? "" : "tock " + tick.call(n - 1) }
  System.print(tick.call(3) + "stop") //> tick tock tick stop
}
