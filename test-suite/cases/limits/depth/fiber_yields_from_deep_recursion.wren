//@ rule: limits.depth.calls
var Dive = Fn.new {|n| n == 0 ? Fiber.yield("bottom") : Dive.call(n - 1) + 1 }
var diver = Fiber.new { Dive.call(990) }
System.print(diver.call()) //> bottom
System.print(diver.call(10)) //> 1000
