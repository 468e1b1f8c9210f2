//@ rule: errors.runtime.stops
// Nor is the function called.
var Say = Fn.new {|text| System.print(text) }
var use = Fn.new {|a, b, c| Say.call("called") }
use.call(Say.call("first"), Fiber.abort("Second."), Say.call("third")) //! runtime error: Second.
//> first
