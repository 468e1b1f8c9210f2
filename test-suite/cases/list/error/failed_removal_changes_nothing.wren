//@ rule: list.error.no-change
var list = [1, 2]
for (index in [2, -3, 0.5, true]) Fiber.new { list.removeAt(index) }.try()
System.print(list) //> [1, 2]
