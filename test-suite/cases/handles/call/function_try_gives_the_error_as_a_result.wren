//@ rule: handles.call.function, handles.call.runtime-error
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var dive = Fiber.new { Fiber.abort(\"too deep\") }")
vm.makeCallHandle("try()", "try")
vm.ensureSlots(1)
vm.getVariable("main", "dive", 0)
vm.call("try")
vm.getSlotString(0) //> "too deep"
