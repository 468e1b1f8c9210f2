//@ rule: fiber.new.not-function
// A missing function is noticed at once, not at the first call.
var missing = null
Fiber.new(missing) //! runtime error: Argument must be a function.
