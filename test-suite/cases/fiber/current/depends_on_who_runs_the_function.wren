//@ rule: fiber.current.result
// It does not matter where the function was made.
var main = Fiber.current
var where = Fn.new { Fiber.current == main ? "main" : "elsewhere" }
System.print(where.call()) //> main
System.print(Fiber.new { Fiber.yield(where.call()) }.call()) //> elsewhere
System.print(Fiber.new { Fiber.yield { Fiber.current } }.call().call() == main) //> true
