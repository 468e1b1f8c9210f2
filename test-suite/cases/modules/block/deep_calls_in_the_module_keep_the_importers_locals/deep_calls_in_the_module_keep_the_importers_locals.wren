//@ rule: modules.block.local, modules.run.same-fiber
// The module makes the importing fiber's stack grow.
Fiber.new {
  var rope = "rope"
  var grab = Fn.new { rope }
  import "./shaft" for Depth
  rope = "long rope"
  System.print([grab.call(), Depth]) //> [long rope, 1000]
}.call()
