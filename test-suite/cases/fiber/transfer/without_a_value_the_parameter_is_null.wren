//@ rule: fiber.transfer.no-value
// The parameter still has its own slot.
Fiber.new {|given|
  var own = 1
  System.print([given, own]) //> [null, 1]
}.transfer()
