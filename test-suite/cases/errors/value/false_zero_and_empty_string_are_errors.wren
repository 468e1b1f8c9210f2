//@ rule: errors.value.any
// Only null is not.
for (value in [false, 0, ""]) {
  var fiber = Fiber.new {
    Fiber.abort(value)
    return "went on"
  }
  System.print([fiber.try(), fiber.error])
}
//> [false, false]
//> [0, 0]
//> [, ]
