//@ rule: fibers.yield.no-caller, fibers.mix.caller-kept
// The middle fiber has a caller, but the one it transfers to has none.
var stray = Fiber.new {
  System.print("stray") //> stray
  Fiber.yield()
}
Fiber.new { stray.transfer() }.call()
System.print("main again")
