//@ rule: fibers.mix.transfer-to-caller, fibers.transfer.value
// The called fiber is left paused.
var main = Fiber.current
var runner = Fiber.new {
  main.transfer("shortcut")
  return "long way"
}
System.print(runner.call()) //> shortcut
System.print(runner.isDone) //> false
