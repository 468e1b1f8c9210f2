//@ rule: errors.runtime.stops
// The alternative after the or is not a handler.
var value = Fiber.abort("No default.") || System.print("default") //! runtime error: No default.
