//@ rule: fibers.mix.caller-kept
// It does not go to the fiber that transferred back.
var walker
var detour = Fiber.new {
  walker.transfer()
  System.print("detour again")
}
walker = Fiber.new {
  detour.transfer()
  Fiber.yield("arrived")
}
System.print(walker.call()) //> arrived
