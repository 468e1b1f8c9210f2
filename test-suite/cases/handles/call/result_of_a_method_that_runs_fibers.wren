//@ rule: handles.call.result
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "class Bell {\n  static ring() { Fiber.new { Fiber.yield(8) }.call() + 1 }\n}")
vm.makeCallHandle("ring()", "ring")
vm.ensureSlots(1)
vm.getVariable("main", "Bell", 0)
vm.call("ring")
vm.getSlotDouble(0) //> 9
