//@ rule: errors.compile.scope, control.break.outside-loop
// The loop is outside the fiber's function.
for (round in 1..2) {
  System.print(round)
  Fiber.new {
    break //! compile error
  }.call()
}
