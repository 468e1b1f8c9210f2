//@ rule: fibers.state.stack-grows, meta.variables.names, meta.expression.function
// These methods may ask for more stack while they run. They are called at every height of a new fiber's stack.
import "meta" for Meta
var right = 0
for (height in 0...40) {
  var locals = (0...height).map {|n| "var v%(n) = %(n)\n" }.join()
  var body = Meta.compileExpression("Fn.new {\n%(locals)return Meta.getModuleVariables(\"meta\")\n}").call()
  if (Fiber.new(body).call().contains("Meta")) right = right + 1
}
System.print(right) //> 40
