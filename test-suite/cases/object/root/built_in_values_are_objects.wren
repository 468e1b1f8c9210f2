//@ rule: values.kind.objects
var values = [null, true, 1, "a", 1..2, [], {}, Fn.new {}, Fiber.new {}]
System.print(values.count {|value| value is Object }) //> 9
