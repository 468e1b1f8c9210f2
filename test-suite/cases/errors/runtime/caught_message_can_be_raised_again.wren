//@ rule: errors.runtime.built-in-value, calls.missing.error, errors.runtime.wording
// The value that try returns is the message itself.
var message = Fiber.new { 12.dozen }.try()
Fiber.abort(message) //! runtime error: Num does not implement 'dozen'.
