//@ rule: expressions.order.call
var Say = Fn.new {|value|
  System.print(value)
  return value
}
class Chart {
  static [x, y] { Say.call("!") }
}
Say.call(Chart)[Say.call("x"), Say.call("y")]
//> Chart
//> x
//> y
//> !
