//@ rule: list.swap.index-errors
var list = ["a", "b"]
Fiber.new { list.swap(0, 2) }.try()
Fiber.new { list.swap(2, 1) }.try()
System.print(list) //> [a, b]
