//@ rule: values.kind.objects
var all = [null, false, 0, "", 0...0, [], {}, Fn.new {}, Fiber.current, Num]
System.print(all.count {|value| value is Object }) //> 10
