//@ rule: fibers.transfer.value
// The mirror sends each value straight back.
var main = Fiber.current
var mirror = Fiber.new {|value|
  while (true) value = main.transfer(value)
}
var values = [false, null, 1.5, "text", [], {}, mirror, Fiber]
System.print(values.count {|value| Object.same(mirror.transfer(value), value) }) //> 8
