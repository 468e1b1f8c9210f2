//@ rule: list.filled.result
var maker = Fn.new { Fiber.abort("called") }
System.print(List.filled(2, maker).count {|item| item == maker }) //> 2
