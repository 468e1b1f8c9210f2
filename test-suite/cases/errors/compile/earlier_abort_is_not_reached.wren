//@ rule: errors.compile.nothing-runs
// The compile error wins although the abort comes first.
Fiber.abort("ran")
var = 1 //! compile error
