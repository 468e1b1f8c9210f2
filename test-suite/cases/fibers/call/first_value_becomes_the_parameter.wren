//@ rule: fibers.call.first-value
// Locals declared after the parameter do not overlap it.
Fiber.new {|width|
  var height = 3
  var area = width * height
  System.print([width, height, area]) //> [4, 3, 12]
}.call(4)
