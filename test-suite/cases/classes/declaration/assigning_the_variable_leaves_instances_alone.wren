//@ rule: classes.declaration.ordinary-variable
class Coin {
  construct new() {}
  side { "heads" }
}
var penny = Coin.new()
Coin = "melted"
System.print(Coin) //> melted
System.print(penny.side) //> heads
System.print(penny.type) //> Coin
