//@ rule: fiber.new.arity
// The error is at Fiber.new, not where the function was written.
var blend = Fn.new {|red, green, blue| red + green + blue }
System.print(blend.arity) //> 3
Fiber.new(blend) //! runtime error: Function cannot take more than one parameter.
