//@ rule: expressions.order.call
var join = Fn.new {|a, b| System.write("(%(a)%(b))") }
join.call(join.call(1, 2), join.call(3, 4))
System.print() //> (12)(34)((12)(34))
