//@ rule: errors.try.survives-transfer, fibers.mix.transfer-to-caller
// The try itself has already returned.
var main = Fiber.current
var task = Fiber.new {
  main.transfer("interlude")
  Fiber.abort("finale")
}
System.print(task.try()) //> interlude
System.print(task.transfer()) //> finale
