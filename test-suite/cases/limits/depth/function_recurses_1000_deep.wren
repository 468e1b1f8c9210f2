//@ rule: limits.depth.calls
var Sum = Fn.new {|n| n == 1 ? 1 : n + Sum.call(n - 1) }
System.print(Sum.call(1000)) //> 500500
