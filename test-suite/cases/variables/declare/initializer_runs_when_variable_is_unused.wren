//@ rule: variables.declare.initializer
var Say = Fn.new {|text| System.print(text) }
var unused = Say.call("module") //> module
Fn.new {
  var idle = Say.call("local") //> local
}.call()
