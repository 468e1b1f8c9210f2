//@ rule: fiber.call.root
// It has no caller, so the message is a different one.
Fiber.current.call() //! runtime error: Cannot call root fiber.
