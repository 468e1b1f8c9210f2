//@ rule: errors.value.any
// Neither a NUL nor an invalid byte cuts it short.
for (byte in Fiber.new { Fiber.abort("a\0\xffb") }.try().bytes) System.print(byte)
//> 97
//> 0
//> 255
//> 98
