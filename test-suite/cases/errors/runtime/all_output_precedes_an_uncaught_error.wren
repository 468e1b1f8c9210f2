//@ rule: errors.runtime.effects-kept, errors.runtime.uncaught
// Buffered output must not be lost.
System.write("a")
System.write("b\n") //> ab
Fiber.new { System.print("c") }.call() //> c
Fiber.abort("After the output.") //! runtime error: After the output.
