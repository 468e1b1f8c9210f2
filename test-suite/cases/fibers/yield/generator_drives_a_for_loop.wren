//@ rule: fibers.yield.to-caller
// A sequence can take its elements from a fiber.
class Stream is Sequence {
  construct new(body) { _fiber = Fiber.new(body) }
  iterate(unused) {
    _value = _fiber.call()
    return !_fiber.isDone
  }
  iteratorValue(unused) { _value }
}
var tides = Stream.new {
  Fiber.yield("ebb")
  Fiber.yield("flood")
}
for (tide in tides) System.print(tide)
//> ebb
//> flood
