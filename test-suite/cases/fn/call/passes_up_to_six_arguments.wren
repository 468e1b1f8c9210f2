//@ rule: fn.call.runs
System.print(Fn.new { [] }.call()) //> []
System.print(Fn.new {|a| [a] }.call(1)) //> [1]
System.print(Fn.new {|a, b| [a, b] }.call(1, 2)) //> [1, 2]
System.print(Fn.new {|a, b, c| [a, b, c] }.call(1, 2, 3)) //> [1, 2, 3]
System.print(Fn.new {|a, b, c, d| [a, b, c, d] }.call(1, 2, 3, 4)) //> [1, 2, 3, 4]
System.print(Fn.new {|a, b, c, d, e| [a, b, c, d, e] }.call(1, 2, 3, 4, 5)) //> [1, 2, 3, 4, 5]
System.print(Fn.new {|a, b, c, d, e, f| [a, b, c, d, e, f] }.call(1, 2, 3, 4, 5, 6)) //> [1, 2, 3, 4, 5, 6]
