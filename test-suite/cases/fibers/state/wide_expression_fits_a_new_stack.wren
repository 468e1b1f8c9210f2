//@ rule: fibers.state.stack-grows, limits.size.compiled-at-run-time
// A stack is often sized by the compiler's count of temporaries. Each construct is repeated, so that an error in its
// count adds up, before an expression that needs much room. The neighbors would show an overflow.
import "meta" for Meta
var constructs = [
  "x = x || x", "x = x && x", "x = x ? x : x", "if (x) x else x", "while (!x) break", "for (i in [x]) x",
  "{\nvar y = x\nFn.new { y }\n}", "\"\%(x)\"", "({x: x})[x] = x", "{\nclass Part {\nrun() {}\nstatic run() {}\n}\n}"
]
var wide = "x + (" * 40 + "x" + ")" * 40
var right = 0
for (piece in constructs) {
  var body = Meta.compileExpression("Fn.new {\nvar x = 1\n%((piece + "\n") * 40)return %(wide)\n}").call()
  var fibers = (1..4).map {|n| Fiber.new(body) }.toList
  right = right + fibers.count {|fiber| fiber.call() == 41 }
}
System.gc()
System.print(right) //> 40
