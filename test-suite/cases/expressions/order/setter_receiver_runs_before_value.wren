//@ rule: expressions.order.assignment
var Say = Fn.new {|value|
  System.print(value)
  return value
}
class Flag {
  static colour=(value) { System.print("set") }
}
Say.call(Flag).colour = Say.call("green")
//> Flag
//> green
//> set
