//@ rule: control.truth.true-values
var done = Fiber.new {}
done.call()
System.print([Null, Bool, Fn.new { false }, done].map {|value| value ? 1 : 0 }.toList) //> [1, 1, 1, 1]
