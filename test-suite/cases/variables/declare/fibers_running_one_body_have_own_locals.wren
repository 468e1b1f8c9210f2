//@ rule: variables.declare.fresh
var body = Fn.new {|start|
  var held = start * 2
  Fiber.yield()
  System.print(held)
}
var left = Fiber.new(body)
var right = Fiber.new(body)
left.call(1)
right.call(50)
left.call() //> 2
right.call() //> 100
