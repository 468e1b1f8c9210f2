//@ rule: fibers.call.unused-value
// The unwanted value does not take the place of a local.
Fiber.new {
  var own = "mine"
  var other = "also mine"
  System.print([own, other]) //> [mine, also mine]
}.call("stray")
