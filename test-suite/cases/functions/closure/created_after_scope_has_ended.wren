//@ rule: functions.closure.nested
var factory = null
{
  var serial = 0
  factory = Fn.new { Fn.new { serial = serial + 1 } }
}
factory.call().call()
System.print(factory.call().call()) //> 2
