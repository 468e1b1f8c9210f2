//@ rule: fibers.call.finish
// A one-line function gives its value to the caller.
System.print(Fiber.new { 6 * 7 }.call()) //> 42
