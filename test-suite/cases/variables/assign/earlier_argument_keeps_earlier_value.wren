//@ rule: expressions.order.value-is-held
var triple = Fn.new {|a, b, c| [a, b, c] }
Fn.new {|v|
  System.print(triple.call(v, v = "new", v)) //> [old, new, new]
}.call("old")
