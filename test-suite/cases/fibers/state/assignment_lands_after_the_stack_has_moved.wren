//@ rule: fibers.state.stack-grows
// The place of each target must not be worked out before the call on the right has run.
var Dive = Fn.new {|depth| depth == 0 ? 0 : 1 + Dive.call(depth - 1) }
Fiber.new {
  var local = 0
  var captured = 0
  var list = [0]
  local = Dive.call(20)
  Fn.new { captured = Dive.call(100) }.call()
  list[0] = Dive.call(400)
  for (n in [1, 2]) local = local + n * Dive.call(n * 800)
  System.print([local, captured, list]) //> [4020, 100, [400]]
}.call()
