//@ rule: sequence.class.independent-methods
class Countdown is Sequence {
  construct from(start) { _start = start }
  iterate(n) {
    n = n ? n - 1 : _start
    return n > 0 ? n : null
  }
  iteratorValue(n) { n }
}

class Guarded is Countdown {
  construct from(start) { super(start) }
  isEmpty { Fiber.abort("isEmpty") }
  toList { Fiber.abort("toList") }
  each(f) { Fiber.abort("each") }
  any(f) { Fiber.abort("any") }
  where(f) { Fiber.abort("where") }
  reduce(seed, f) { Fiber.abort("reduce") }
}
var launch = Guarded.from(3)
System.print([launch.contains(2), launch.all {|n| n > 0 }]) //> [true, true]
System.print([launch.count, launch.count {|n| n > 1 }]) //> [3, 2]
System.print([launch.reduce {|a, b| a + b }, launch.join()]) //> [6, 321]
