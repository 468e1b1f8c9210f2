//@ rule: fiber.call.aborted, errors.value.any
var failed = Fiber.new { Fiber.abort(false) }
failed.try()
failed.call() //! runtime error: Cannot call an aborted fiber.
