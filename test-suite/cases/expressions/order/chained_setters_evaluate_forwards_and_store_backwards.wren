//@ rule: expressions.order.assignment
var Say = Fn.new {|value|
  System.write(value)
  return value
}
class Rack {
  static [a, b]=(value) { Say.call("<%(a)%(b)>") }
}
Rack[Say.call(1), Say.call(2)] = Rack[Say.call(3), 4] = Say.call("v")
System.print() //> 123v<34><12>
