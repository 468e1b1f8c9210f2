//@ rule: functions.closure.separate
var first = null
var second = null
{
  var spot = "first"
  first = Fn.new { spot }
}
{
  var spot = "second"
  second = Fn.new { spot = spot + "!" }
}
System.print([second.call(), first.call()]) //> [second!, first]
