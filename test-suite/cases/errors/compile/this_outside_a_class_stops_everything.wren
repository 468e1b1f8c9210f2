//@ rule: errors.compile.scope, classes.this.outside-method
// The print before it does not run.
System.print("start")
Fiber.new { this }.try() //! compile error
