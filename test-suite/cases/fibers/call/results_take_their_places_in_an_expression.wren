//@ rule: fibers.call.finish
// Each call leaves exactly one value, with or without an argument.
{
  var sum = 100 + Fiber.new {|n| n * 2 }.call(10) + Fiber.new { 3 }.call()
  var next = "next"
  System.print([sum, next]) //> [123, next]
}
