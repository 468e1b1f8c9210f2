//@ rule: fibers.transfer.self
// The fiber has called nothing yet, but it is not new: its parameter is bound, and its locals are in place.
Fiber.new {|first|
  var before = "before"
  var result = Fiber.current.transfer("passed")
  var after = "after"
  System.print([first, before, result, after]) //> [first, before, passed, after]
}.call("first")
