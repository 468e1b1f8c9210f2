//@ rule: fn.new.not-function
for (value in [true, 1, [], 1..2, Fn]) {
  System.write(Fiber.new { Fn.new(value) }.try() is String ? "refused;" : "accepted;")
}
System.print() //> refused;refused;refused;refused;refused;
