//@ rule: grammar.block.statement-body, grammar.block.expression-body
var same = Fn.new { "value" }
var next = Fn.new {
  "value"
}
System.print([same.call(), next.call()]) //> [value, null]
