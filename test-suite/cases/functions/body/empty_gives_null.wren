//@ rule: grammar.block.empty
System.print(Fn.new {}.call()) //> null
System.print(Fn.new {
}.call()) //> null
