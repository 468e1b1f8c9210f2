//@ rule: foreign.abort.error
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Pump", "static start()") {
  vm.setSlotString(0, "dry")
  vm.abortFiber(0)
}
vm.interpret("main", """
  class Pump {
    foreign static start()
  }
  var attempt = Fiber.new { Pump.start() }
  System.print([attempt.try(), attempt.error, attempt.isDone])
""")
//> [dry, dry, true]
