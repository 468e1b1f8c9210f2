//@ rule: fibers.state.stack-grows, fibers.yield.any-depth
// Every one of the paused calls still has its parameter.
class Well {
  static sum(n) { n == 0 ? Fiber.yield("bottom") : sum(n - 1) + n }
}
var bucket = Fiber.new { Well.sum(2000) }
System.print(bucket.call()) //> bottom
System.print(bucket.call(7)) //> 2001007
