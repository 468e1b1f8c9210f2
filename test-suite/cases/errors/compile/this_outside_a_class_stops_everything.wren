//@ rule: errors.compile.scope
// The print before it does not run.
System.print("start")
Fiber.new { this }.try() //! compile error
