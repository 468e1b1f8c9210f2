//@ rule: calls.operator.left-receiver
class Coin {
  construct new() {}
  +(other) { "coin" }
}
class Medal is Coin {
  construct new() {}
  +(other) { "medal" }
}
System.print([Coin.new() + Medal.new(), Medal.new() + Coin.new()]) //> [coin, medal]
