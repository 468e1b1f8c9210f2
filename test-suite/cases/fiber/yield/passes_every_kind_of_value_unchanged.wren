//@ rule: fibers.yield.to-caller
// The caller receives the very same objects.
var values = [true, null, -1, "text", [], {}, 1...3, Fn.new {}, Object]
var source = Fiber.new {
  for (value in values) Fiber.yield(value)
}
System.print(values.count {|value| Object.same(source.call(), value) }) //> 9
