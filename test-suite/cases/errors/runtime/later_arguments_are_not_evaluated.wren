//@ rule: errors.runtime.stops
// Nor is the function called.
var use = Fn.new {|a, b, c| System.print("called") }
use.call(System.print("first"), Fiber.abort("Second."), System.print("third")) //! runtime error: Second.
//> first
