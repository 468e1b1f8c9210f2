//@ rule: object.equality.identity
class Coin {
  construct new(pence) { _pence = pence }
}
var coin = Coin.new(5)
var alias = coin
System.print(coin == alias) //> true
System.print(coin == Coin.new(5)) //> false
