//@ rule: errors.value.any
// Neither a NUL nor an invalid byte cuts it short.
System.print(Fiber.new { Fiber.abort("a\0\xffb") }.try().bytes.toList) //> [97, 0, 255, 98]
