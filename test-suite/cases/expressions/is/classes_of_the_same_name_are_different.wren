//@ rule: expressions.is.by-identity
class Coin {
  construct new() {}
}
var first = Coin
var second = Fn.new {
  class Coin {}
  return Coin
}.call()
System.print([first.new() is first, first.new() is second]) //> [true, false]
