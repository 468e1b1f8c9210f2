//@ rule: fibers.state.stack-grows, modules.block.local
// The module's code runs on the small stack of the importing fiber, and makes it move.
Fiber.new {
  var before = "before"
  var read = Fn.new { before }
  import "./deep" for Depth
  before = "after"
  System.print([read.call(), Depth]) //> [after, 500]
}.call()
