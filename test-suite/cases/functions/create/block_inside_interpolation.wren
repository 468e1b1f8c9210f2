//@ rule: functions.create.block-argument
System.print("a %(Fn.new {|x| "b %(x)" }.call("c")) d") //> a b c d
