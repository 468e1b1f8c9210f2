//@ rule: fibers.state.cooperative
// Creating a fiber does not queue it.
var first = Fiber.new { System.print("made first") }
var second = Fiber.new { System.print("made second") }
second.call() //> made second
first.call() //> made first
