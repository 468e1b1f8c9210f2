//@ rule: fibers.yield.keeps-state
// Short-circuit operators skip a yield like any other operand.
var gate = Fiber.new { Fiber.yield(Fiber.yield("a") && Fiber.yield("b") || Fiber.yield("c") ? "in" : "out") }
System.print(gate.call()) //> a
System.print(gate.call(false)) //> c
System.print(gate.call(0)) //> in
