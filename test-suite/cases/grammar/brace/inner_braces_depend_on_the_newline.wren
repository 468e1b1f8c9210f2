//@ rule: grammar.brace.in-expression
var map = Fn.new { {} }
var block = Fn.new {
  {}
}
System.print([map.call(), block.call()]) //> [{}, null]
