//@ rule: variables.lookup.order
var who = "module"
Fn.new {
  var who = "outer"
  Fn.new {
    var who = "middle"
    Fn.new { System.print(who) }.call() //> middle
  }.call()
  Fn.new { System.print(who) }.call() //> outer
}.call()
