//@ rule: fn.new.not-function
for (value in [true, 1, [], 1..2, Fn]) {
  System.print(Fiber.new { Fn.new(value) }.try() is String ? "refused;" : "accepted;")
}
//> refused;
//> refused;
//> refused;
//> refused;
//> refused;
