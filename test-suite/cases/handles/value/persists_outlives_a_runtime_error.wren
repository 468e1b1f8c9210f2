//@ rule: handles.value.persists, embedding.interpret.after-error
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(1)
vm.setSlotString(0, "lifeboat")
vm.getSlotHandle(0, "boat")
vm.interpret("main", "Fiber.abort(\"sunk\")") //> WREN_RESULT_RUNTIME_ERROR
vm.collectGarbage()
vm.ensureSlots(1)
vm.setSlotHandle(0, "boat")
vm.getSlotString(0) //> "lifeboat"
