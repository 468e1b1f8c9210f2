//@ rule: expressions.order.call
var Say = Fn.new {|value|
  System.print(value)
  return value
}
var join = Fn.new {|a, b| Say.call("(%(a)%(b))") }
join.call(join.call(1, 2), join.call(3, 4))
//> (12)
//> (34)
//> ((12)(34))
