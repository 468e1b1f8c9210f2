//@ rule: fibers.mix.caller-kept, fibers.call.starts
// A fiber with no caller can be a caller.
Fiber.new {
  var helper = Fiber.new { Fiber.yield("step") + "!" }
  System.print(helper.call()) //> step
  System.print(helper.call("done")) //> done!
}.transfer()
