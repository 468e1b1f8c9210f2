//@ rule: errors.runtime.stops
// The alternative after the or is not a handler.
var Say = Fn.new {|text| System.print(text) }
var value = Fiber.abort("No default.") || Say.call("default") //! runtime error: No default.
