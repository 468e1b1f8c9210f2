//@ rule: errors.propagation.others-unharmed
// One child is paused and the other is new.
var children = []
Fiber.new {
  children.add(Fiber.new { Fiber.yield(Fiber.yield() + " resumed") })
  children.add(Fiber.new {|name| Fiber.yield(name + " started") })
  children[0].call()
  Fiber.abort("gone")
}.try()
for (child in children) System.print(child.call("child"))
//> child resumed
//> child started
