//@ rule: object.root.every-value
var values = [null, true, 1, "a", 1..2, [], {}, Fn.new {}, Fiber.new {}]
System.print(values.count {|value| value is Object }) //> 9
