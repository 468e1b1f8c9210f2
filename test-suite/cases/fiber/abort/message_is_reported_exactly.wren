//@ rule: fiber.abort.raises
// Nothing is added to the string.
System.print("before") //> before
Fiber.abort("no capital, no full stop") //! runtime error: no capital, no full stop
System.print("after")
