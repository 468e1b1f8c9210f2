//@ rule: grammar.block.statement-body
System.print(Fn.new {
  var leftover = "value"
}.call()) //> null
