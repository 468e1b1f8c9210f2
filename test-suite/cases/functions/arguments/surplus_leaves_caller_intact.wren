//@ rule: functions.arguments.surplus
{
  var one = Fn.new { 1 }
  var sum = 10 + one.call(7, 8, 9) + one.call(6)
  var after = "after"
  System.print([sum, after]) //> [12, after]
}
