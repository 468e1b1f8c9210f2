//@ rule: fibers.transfer.value, fibers.call.first-value, fibers.call.unused-value
// The value does not take the place of a local.
Fiber.new {
  var crew = 12
  System.print(crew) //> 12
}.transfer("stowaway")
