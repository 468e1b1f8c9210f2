//@ rule: fibers.transfer.finish-ends-program
// The program ends with the main fiber still paused.
Fiber.new { System.print("one way") }.transfer() //> one way
Fiber.abort("came back")
