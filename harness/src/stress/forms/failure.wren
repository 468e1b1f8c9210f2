// Runs a function that must fail, and in the same way each time.
var StressFirstError
var StressFiber
var StressExpectError = Fn.new {|function|
  StressFiber = Fiber.new { function.call() }
  StressFiber.try()
  var error = StressFiber.error
  if (error == null) Fiber.abort("A run of the test ended without its error.")
  if (StressFirstError == null) StressFirstError = error
  if (error is String && error != StressFirstError) Fiber.abort("A later run of the test had another error: %(error)")
}
