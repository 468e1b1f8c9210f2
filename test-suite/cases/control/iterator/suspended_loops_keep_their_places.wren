//@ rule: control.iterator.private-state
var shared = ["x", "y", "z"]
var reader = Fn.new {
  for (item in shared) Fiber.yield(item)
}
var fast = Fiber.new(reader)
var slow = Fiber.new(reader)
System.print([fast.call(), fast.call(), slow.call(), fast.call(), slow.call()]) //> [x, y, x, z, y]
