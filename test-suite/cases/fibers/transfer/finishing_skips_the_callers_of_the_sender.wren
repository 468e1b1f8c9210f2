//@ rule: fibers.transfer.finish-ends-program
// Neither the called fiber nor the main one is resumed.
var last = Fiber.new {
  System.print("last") //> last
  return "unused"
}
Fiber.new {
  last.transfer()
  System.print("middle")
}.call()
System.print("main")
