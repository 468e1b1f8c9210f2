//@ rule: calls.block.last-argument
System.print("a %(Fn.new {|x| "b %(x)" }.call("c")) d") //> a b c d
