//@ rule: fiber.try.value
// No error happens, so the result is the function's.
Fiber.new {|n| System.print(n + 1) }.try(41) //> 42
