//@ rule: errors.runtime.stops
// An error in the block ends the reduce that called it.
var seen = []
Fiber.new {
  (1..5).reduce(0) {|sum, n|
    seen.add(n)
    return n == 2 ? Fiber.abort("enough") : sum
  }
}.try()
System.print(seen) //> [1, 2]
