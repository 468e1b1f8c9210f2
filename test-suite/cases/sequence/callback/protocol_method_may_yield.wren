//@ rule: sequence.callback.ordinary-call
class Inbox is Sequence {
  construct new() {}
  iterate(letter) { Fiber.yield() }
  iteratorValue(letter) { letter }
}
var clerk = Fiber.new { Fiber.yield(Inbox.new().toList) }
clerk.call()
clerk.call("bill")
clerk.call("card")
System.print(clerk.call(false)) //> [bill, card]
