//@ rule: variables.assign.stores
{
  var level = 1
  var raise = Fn.new { level = level * 2 }
  raise.call()
  level = level + 1
  raise.call()
  System.print(level) //> 6
}
