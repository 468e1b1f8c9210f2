//@ rule: list.error.no-change
var list = [1, 2]
for (index in [2, -3, 0.5, false, 0..1]) Fiber.new { list[index] = "x" }.try()
System.print(list) //> [1, 2]
