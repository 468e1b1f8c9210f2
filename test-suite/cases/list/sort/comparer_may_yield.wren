//@ rule: list.sort.ordinary-call
var list = [4, 1, 3, 2]
var sorter = Fiber.new { list.sort {|a, b| Fiber.yield([a, b]) } }
var pair = sorter.call()
while (!sorter.isDone) pair = sorter.call(pair[0] < pair[1])
System.print(list) //> [1, 2, 3, 4]
