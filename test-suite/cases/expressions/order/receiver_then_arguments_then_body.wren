//@ rule: expressions.order.call
var Say = Fn.new {|value|
  System.print(value)
  return value
}
class Mill {
  static grind(a, b, c) { System.print("body") }
}
Say.call(Mill).grind(Say.call(1), Say.call(2), Say.call(3))
//> Mill
//> 1
//> 2
//> 3
//> body
