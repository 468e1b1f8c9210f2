//@ rule: limits.depth.fibers, fibers.call.nested
// Each fiber waits for a fresh one.
var descend
descend = Fn.new {|depth| depth == 0 ? 0 : Fiber.new(descend).call(depth - 1) + 1 }
System.print(descend.call(1000)) //> 1000
