//@ rule: fiber.transfer-error.aborts-target, fiber.transfer-error.line
// A fiber that has yielded has no caller, so nothing catches the error.
var sleeper = Fiber.new {
  Fiber.yield("asleep") //! runtime error: Rude awakening.
}
System.print(sleeper.try()) //> asleep
sleeper.transferError("Rude awakening.")
