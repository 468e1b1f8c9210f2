//@ rule: fiber.try.like-call
// It returns what is yielded and then what is returned.
var fiber = Fiber.new {
  Fiber.yield("half")
  return "whole"
}
System.print([fiber.try(), fiber.try(), fiber.isDone]) //> [half, whole, true]
