//@ rule: grammar.block.statement-body
var add = Fn.new {|a, b|
  a + b
}
System.print(add.call(1, 2)) //> null
