//@ rule: grammar.block.empty
System.print(Fn.new {|a, b| }.call(1, 2)) //> null
System.print(Fn.new {|a|

}.call(1)) //> null
