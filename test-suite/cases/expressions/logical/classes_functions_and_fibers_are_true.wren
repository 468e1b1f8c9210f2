//@ rule: control.truth.true-values
var done = Fiber.new {}
done.call()
for (value in [Null, Bool, Fn.new { false }, done]) System.print(value ? 1 : 0)
//> 1
//> 1
//> 1
//> 1
