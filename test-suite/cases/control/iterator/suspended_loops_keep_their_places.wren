//@ rule: control.iterator.private-state
var shared = ["x", "y", "z"]
var reader = Fn.new {
  for (item in shared) Fiber.yield(item)
}
var fast = Fiber.new(reader)
var slow = Fiber.new(reader)
System.print(fast.call()) //> x
System.print(fast.call()) //> y
System.print(slow.call()) //> x
System.print(fast.call()) //> z
System.print(slow.call()) //> y
