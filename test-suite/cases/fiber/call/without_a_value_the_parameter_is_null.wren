//@ rule: fiber.call.no-value
// Unlike a function, a fiber does not complain about the missing argument.
Fiber.new {|given|
  var own = "own"
  System.print([given, own]) //> [null, own]
}.call()
