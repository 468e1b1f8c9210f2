//@ rule: fibers.state.abandoned
// Nothing drains unstarted fibers when the script ends.
var forgotten = Fiber.new { Fiber.abort("ran after all") }
System.print("end") //> end
