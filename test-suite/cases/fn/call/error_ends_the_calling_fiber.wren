//@ rule: fn.call.same-fiber, fiber.is-done.aborted
var fail = Fn.new { Fiber.abort("burst") }
var caller = Fiber.new {
  fail.call()
  System.print("unreachable")
}
System.print([caller.try(), caller.isDone]) //> [burst, true]
