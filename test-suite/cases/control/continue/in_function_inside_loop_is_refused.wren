//@ rule: control.continue.outside-loop
for (n in 1..2) {
  Fiber.new {
    continue //! compile error
  }
}
