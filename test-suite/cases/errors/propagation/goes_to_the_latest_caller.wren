//@ rule: errors.propagation.callers, errors.propagation.others-unharmed
// The fiber that started the worker is no longer involved.
var worker = Fiber.new {
  Fiber.yield()
  Fiber.abort("late")
}
var starter = Fiber.new { Fiber.yield(worker.call()) }
var finisher = Fiber.new { worker.call() }
starter.call()
finisher.try()
System.print([starter.error, finisher.error]) //> [null, late]
