//@ rule: fiber.try.value
// No error happens, so the result is the function's.
System.print(Fiber.new {|n| n + 1 }.try(41)) //> 42
