//@ rule: modules.failure.catchable
// The failure leaves importing in working order.
var attempt = Fiber.new {
  import "./deluxe" for Edition
}
System.print(attempt.try().type) //> String
import "./basic" for Edition
System.print(Edition) //> basic
