//@ rule: list.class.elements
var items = [null, true, 1, "s", 1..2, [], {}, Fn.new {}, Fiber.current]
System.print(items.map {|item| item.type }.join(" ")) //> Null Bool Num String Range List Map Fn Fiber
