//@ rule: grammar.error.refuses-module
System.print("never printed")
Fiber.abort("never raised")
var = //! compile error
