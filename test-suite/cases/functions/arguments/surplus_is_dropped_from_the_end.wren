//@ rule: functions.arguments.surplus
System.print(Fn.new { "none" }.call(1)) //> none
System.print(Fn.new {|a, b| [a, b] }.call(1, 2, 3, 4)) //> [1, 2]
