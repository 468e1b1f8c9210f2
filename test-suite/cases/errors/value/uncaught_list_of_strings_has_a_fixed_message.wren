//@ rule: errors.value.object-message
// The error comes from a called fiber.
Fiber.new { Fiber.abort(["almost", "text"]) }.call() //! runtime error: [error object]
