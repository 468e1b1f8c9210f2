//@ rule: errors.value.any, errors.propagation.callers
// The caller is aborted although the value is falsy.
var outer = Fiber.new {
  Fiber.new { Fiber.abort(false) }.call()
  System.print("went on")
}
System.print([outer.try(), outer.isDone]) //> [false, true]
