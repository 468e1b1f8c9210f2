//@ rule: sequence.reduce.unseeded
var never = Fn.new {|a, b| Fiber.abort("called") }
System.print(["alone"].reduce(never)) //> alone
System.print([null].reduce(never)) //> null
System.print([false].reduce(never)) //> false
