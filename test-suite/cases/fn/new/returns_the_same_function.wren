//@ rule: fn.new.returns-argument
var original = Fn.new {|a| a }
System.print(Object.same(Fn.new(original), original)) //> true
