//@ rule: grammar.block.statement-body
var half = Fn.new {|n|
  if (n % 2 == 0) return n / 2
}
System.print([half.call(8), half.call(7)]) //> [4, null]
