//@ rule: system.output.order
System.write("last words\n") //> last words
Fiber.abort("Sunk.") //! runtime error: Sunk.
