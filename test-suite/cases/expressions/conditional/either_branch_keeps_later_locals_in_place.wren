//@ rule: expressions.conditional.selects
var label = Fn.new {|count|
  var noun = count == 1 ? "egg" : "eggs"
  var stop = "."
  return "%(count) %(noun)%(stop)"
}
System.print(label.call(1)) //> 1 egg.
System.print(label.call(6)) //> 6 eggs.
