//@ rule: object.equality.identity
class Coin {
  construct new() {}
}
var coin = Coin.new()
var others = [null, true, 0, "instance of Coin", Coin, [coin]]
System.print(others.count {|other| coin == other }) //> 0
