//@ rule: fiber.new.not-function
// Each attempt aborts the fiber that makes it.
for (value in [true, 1, [], {}, 1..2, Fn]) {
  var attempt = Fiber.new { Fiber.new(value) }
  attempt.try()
  System.write(attempt.error == null ? "made " : "refused ")
}
System.print("all") //> refused refused refused refused refused refused all
