//@ rule: fibers.call.nested
// The main fiber hears nothing until the middle one yields.
var inner = Fiber.new { Fiber.yield("whisper") }
var middle = Fiber.new {
  System.print("middle heard %(inner.call())") //> middle heard whisper
  Fiber.yield("shout")
}
System.print("main heard %(middle.call())") //> main heard shout
