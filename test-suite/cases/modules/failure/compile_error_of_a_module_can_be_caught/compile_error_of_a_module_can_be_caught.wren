//@ rule: modules.failure.catchable, modules.failure.compile-error
// The program goes on, and ends successfully.
var attempt = Fiber.new {
  import "./garbled"
}
attempt.try()
import "./sound" for Message
System.print([attempt.error is String, Message]) //> [true, all well]
