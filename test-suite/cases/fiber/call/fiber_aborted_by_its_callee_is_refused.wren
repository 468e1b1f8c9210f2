//@ rule: fiber.call.aborted
// The error passed through the middle fiber on its way out.
var middle = Fiber.new { Fiber.new { Fiber.abort("deep") }.call() }
System.print(Fiber.new { middle.call() }.try()) //> deep
middle.call("again") //! runtime error: Cannot call an aborted fiber.
