//@ rule: errors.line.innermost
// The two branches look alike.
if (1 > 2) {
  Fiber.abort("Same text.")
} else {
  Fiber.abort("Same text.") //! runtime error: Same text.
}
