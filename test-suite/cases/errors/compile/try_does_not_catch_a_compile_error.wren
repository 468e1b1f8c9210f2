//@ rule: errors.compile.nothing-runs
// The fiber's function is compiled with the rest of the module.
var attempt = Fiber.new {
  System.print(/ 2) //! compile error
}
System.print(attempt.try())
