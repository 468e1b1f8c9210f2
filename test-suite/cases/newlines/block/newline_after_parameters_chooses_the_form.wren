//@ rule: grammar.block.statement-body
var twice = Fn.new {|n|
  n * 2
}
System.print(twice.call(4)) //> null
