//@ rule: fn.new.not-function
Fn.new(Fiber.new {}) //! runtime error: Argument must be a function.
