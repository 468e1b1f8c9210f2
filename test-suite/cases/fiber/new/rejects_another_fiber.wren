//@ rule: fiber.new.not-function
// A fiber can be called, but is not a function.
var inner = Fiber.new {}
Fiber.new(inner) //! runtime error: Argument must be a function.
