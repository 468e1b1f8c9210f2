//@ rule: fn.arity.count, limits.parameters.accepted
System.print(Fn.new { 0 }.arity) //> 0
System.print(Fn.new {|a| 0 }.arity) //> 1
System.print(Fn.new {|a, b| 0 }.arity) //> 2
System.print(Fn.new {|a, b, c| 0 }.arity) //> 3
System.print(Fn.new {|a, b, c, d| 0 }.arity) //> 4
System.print(Fn.new {|a, b, c, d, e| 0 }.arity) //> 5
System.print(Fn.new {|a, b, c, d, e, f| 0 }.arity) //> 6
System.print(Fn.new {|a, b, c, d, e, f, g| 0 }.arity) //> 7
System.print(Fn.new {|a, b, c, d, e, f, g, h| 0 }.arity) //> 8
System.print(Fn.new {|a, b, c, d, e, f, g, h, i| 0 }.arity) //> 9
System.print(Fn.new {|a, b, c, d, e, f, g, h, i, j| 0 }.arity) //> 10
System.print(Fn.new {|a, b, c, d, e, f, g, h, i, j, k| 0 }.arity) //> 11
System.print(Fn.new {|a, b, c, d, e, f, g, h, i, j, k, l| 0 }.arity) //> 12
System.print(Fn.new {|a, b, c, d, e, f, g, h, i, j, k, l, m| 0 }.arity) //> 13
System.print(Fn.new {|a, b, c, d, e, f, g, h, i, j, k, l, m, n| 0 }.arity) //> 14
System.print(Fn.new {|a, b, c, d, e, f, g, h, i, j, k, l, m, n, o| 0 }.arity) //> 15
System.print(Fn.new {|a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p| 0 }.arity) //> 16
