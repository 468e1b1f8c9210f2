//@ rule: control.truth.true-values
var finished = Fiber.new {}
finished.call()
for (value in [true, Null, Bool, Fn.new { false }, finished]) {
  System.write(value ? "T" : "F")
}
System.print() //> TTTTT
