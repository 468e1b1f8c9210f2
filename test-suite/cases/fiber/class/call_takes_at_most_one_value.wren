//@ rule: object.root.only-listed
// Unlike a function, a fiber has no call of two arguments.
System.print(Fiber.new {|a| a }.call(1)) //> 1
Fiber.new {|a| a }.call(1, 2) //! runtime error: Fiber does not implement 'call(_,_)'.
