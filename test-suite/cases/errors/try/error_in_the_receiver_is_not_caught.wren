//@ rule: errors.try.operands
// The function is missing its block, so the abort runs in the main fiber.
Fiber.new(Fiber.abort("Too soon.")).try() //! runtime error: Too soon.
