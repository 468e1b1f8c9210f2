//@ rule: functions.closure.nested
{
  var heirloom = "watch"
  var family = Fn.new { Fn.new { Fn.new { Fn.new { heirloom } } } }
  System.print(family.call().call().call().call()) //> watch
}
