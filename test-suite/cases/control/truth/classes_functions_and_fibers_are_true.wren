//@ rule: control.truth.true-values
var finished = Fiber.new {}
finished.call()
for (value in [true, Null, Bool, Fn.new { false }, finished]) {
  System.print(value ? "T" : "F")
}
//> T
//> T
//> T
//> T
//> T
