//@ rule: fiber.new.arity
// None and one are the only choices.
System.print(Fiber.new { Fiber.yield("none") }.call()) //> none
System.print(Fiber.new {|a| Fiber.yield("one") }.call()) //> one
Fiber.new {|a, b| "two" } //! runtime error: Function cannot take more than one parameter.
