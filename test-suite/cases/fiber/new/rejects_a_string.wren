//@ rule: fiber.new.not-function
// Source text is not a function.
Fiber.new("System.print(1)") //! runtime error: Argument must be a function.
