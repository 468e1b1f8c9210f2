//@ rule: errors.try.nearest
// The outer fiber finishes normally.
var outer = Fiber.new {
  System.print("handled " + Fiber.new { Fiber.abort("spill") }.try()) //> handled spill
}
outer.try()
System.print(outer.error) //> null
