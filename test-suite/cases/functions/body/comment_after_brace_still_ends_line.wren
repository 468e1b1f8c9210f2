//@ rule: grammar.block.statement-body
var noted = Fn.new {|n| // The body below is a list of statements.
  n
}
System.print(noted.call(1)) //> null
