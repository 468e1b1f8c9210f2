//@ rule: foreign.abort.on-return
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Pump", "static start()") {
  vm.setSlotString(0, "dry")
  vm.abortFiber(0)
  vm.setSlotNull(0)
  vm.collectGarbage()
  vm.setSlotString(0, "wet")
}
vm.interpret("main", "class Pump {\n  foreign static start()\n}\nSystem.print(Fiber.new { Pump.start() }.try())")
//> dry
