//@ rule: expressions.is.by-identity
var make = Fn.new {
  class Coin {
    construct new() {}
  }
  return Coin
}
var first = make.call()
var second = make.call()
System.print([first.new() is first, first.new() is second]) //> [true, false]
