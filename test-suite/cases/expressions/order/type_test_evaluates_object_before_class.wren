//@ rule: expressions.order.operands
var Say = Fn.new {|value|
  System.print(value)
  return value
}
System.print(Say.call("object") is Say.call(String))
//> object
//> String
//> true
