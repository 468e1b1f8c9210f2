//@ rule: variables.declare.initializer
var unused = System.print("module") //> module
Fn.new {
  var idle = System.print("local") //> local
}.call()
