//@ rule: errors.value.object-message
// The number does not appear in it.
Fiber.abort(404) //! runtime error: [error object]
