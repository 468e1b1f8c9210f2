//@ rule: functions.parameters.local
var spend = Fn.new {|coins|
  coins = coins - 1
  return coins
}
{
  var coins = 5
  System.print([spend.call(coins), coins]) //> [4, 5]
}
