//@ rule: errors.try.nearest
// The outer fiber finishes normally.
var outer = Fiber.new {
  return "handled " + Fiber.new { Fiber.abort("spill") }.try()
}
System.print([outer.try(), outer.error]) //> [handled spill, null]
