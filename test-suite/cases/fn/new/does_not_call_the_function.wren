//@ rule: fn.new.returns-argument
var wrapped = Fn.new(Fn.new() { System.print("ran") })
System.print("not yet") //> not yet
wrapped.call() //> ran
