//@ rule: expressions.conditional.selects
var coins = [true, false, true]
System.print(coins.removeAt(0) ? coins.count : -1) //> 2
System.print(coins.removeAt(0) ? -1 : coins.count) //> 1
