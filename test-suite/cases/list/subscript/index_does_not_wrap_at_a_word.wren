//@ rule: list.subscript.bounds, list.store.bounds, string.subscript.bounds, errors.try.catches
// Cut to 16, 32 or 64 bits, each of these would be a valid index.
var list = ["a", "b"]
var refused = 0
for (index in [65536, 4294967296, 4294967297, -4294967296, -4294967297, 18446744073709551616]) {
  var attempts = [Fiber.new { list[index] }, Fiber.new { list[index] = 0 }, Fiber.new { "ab"[index] }]
  for (attempt in attempts) {
    attempt.try()
    if (attempt.error != null) refused = refused + 1
  }
}
System.print(refused) //> 18
