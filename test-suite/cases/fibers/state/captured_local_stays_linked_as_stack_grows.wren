//@ rule: fibers.state.stack-grows
// The function and the fiber must still agree on where the variable is.
class Stairs {
  static down(n, action) { n == 0 ? action.call() : down(n - 1, action) }
}
Fiber.new {
  var first = "old"
  var second = "old"
  var read = Fn.new { first }
  Stairs.down(2000) { second = "from below" }
  first = "from above"
  System.print(read.call()) //> from above
  System.print(second) //> from below
}.call()
