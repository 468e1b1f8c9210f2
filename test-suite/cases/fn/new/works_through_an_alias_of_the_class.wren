//@ rule: fn.new.returns-argument
var maker = Fn
System.print(maker.new {|n| -n }.call(3)) //> -3
