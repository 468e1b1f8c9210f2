//@ rule: errors.value.any
// Errors can be told apart by class.
class Timeout {
  construct after(seconds) { _seconds = seconds }
  seconds { _seconds }
}
var caught = Fiber.new { Fiber.abort(Timeout.after(30)) }.try()
System.print([caught.type, caught.seconds]) //> [Timeout, 30]
