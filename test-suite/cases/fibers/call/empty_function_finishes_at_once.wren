//@ rule: fibers.call.finish
// There is nothing to run.
var idle = Fiber.new {}
System.print([idle.call(), idle.isDone]) //> [null, true]
