//@ rule: expressions.order.assignment
var Say = Fn.new {|value|
  System.print(value)
  return value
}
class Rack {
  static [a, b]=(value) { Say.call("<%(a)%(b)>") }
}
Rack[Say.call(1), Say.call(2)] = Rack[Say.call(3), 4] = Say.call("v")
//> 1
//> 2
//> 3
//> v
//> <34>
//> <12>
