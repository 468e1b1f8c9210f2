//@ rule: list.add-all.interleaved
var list = []
var source = (1..5).map {|n| n < 3 ? n : Fiber.abort("dry") }
System.print(Fiber.new { list.addAll(source) }.try()) //> dry
System.print(list) //> [1, 2]
