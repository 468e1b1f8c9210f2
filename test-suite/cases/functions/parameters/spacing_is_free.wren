//@ rule: grammar.brace.block-parameters
System.print(Fn.new{|a,b|a-b}.call(5, 3)) //> 2
System.print(Fn.new {  | a , b |  a | b  }.call(4, 1)) //> 5
