//@ rule: control.iterator.ordinary-calls
class Prompt {
  static iterate(at) { Fiber.yield("more?") }
  static iteratorValue(at) { Fiber.yield("what?") }
}
var form = Fiber.new {
  for (answer in Prompt) System.print("got " + answer)
  Fiber.yield("closed")
}
System.print(form.call()) //> more?
System.print(form.call(true)) //> what?
System.print(form.call("plums"))
//> got plums
//> more?
System.print(form.call(false)) //> closed
