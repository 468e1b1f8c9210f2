//@ rule: variables.declare.other-forms
class Coin {
  construct new() {}
  side { "heads" }
}
var penny = Coin.new()
Coin = "melted"
System.print(Coin) //> melted
System.print(penny.side) //> heads
System.print(penny.type) //> Coin
