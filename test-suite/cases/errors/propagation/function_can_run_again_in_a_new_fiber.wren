//@ rule: errors.propagation.others-unharmed
// It is the fiber that is aborted, not its function.
var attempts = 0
var dial = Fn.new { (attempts = attempts + 1) < 3 ? Fiber.abort("busy") : "connected" }
System.print((1..3).map {|i| Fiber.new(dial).try() }.toList) //> [busy, busy, connected]
