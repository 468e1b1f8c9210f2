//@ rule: fibers.yield.any-depth
// The walk is paused at a different depth each time.
class Tree {
  static walk(node) {
    if (node is Num) return Fiber.yield(node)
    for (child in node) walk(child)
  }
}
var leaves = Fiber.new { Tree.walk([1, [[2], 3], [], [[[4]]]]) }
for (i in 1..5) System.print(leaves.call())
//> 1
//> 2
//> 3
//> 4
//> null
