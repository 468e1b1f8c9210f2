//@ rule: list.error.no-change
var list = [1, 2]
for (index in [3, -4, 0.5, null]) Fiber.new { list.insert(index, "x") }.try()
System.print(list) //> [1, 2]
