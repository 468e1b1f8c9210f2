//@ rule: list.sort.ordinary-call
var calls = 0
var sorter = Fiber.new {
  [3, 1, 2].sort {|a, b| Fiber.abort("refused %(calls = calls + 1)") }
}
System.print(sorter.try()) //> refused 1
System.print(calls) //> 1
