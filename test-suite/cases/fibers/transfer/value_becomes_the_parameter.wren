//@ rule: fibers.transfer.value, fibers.call.first-value
// A local after the parameter gets its own slot.
Fiber.new {|cargo|
  var port = "Cadiz"
  System.print("%(cargo) to %(port)") //> salt to Cadiz
}.transfer("salt")
