//@ rule: slots.array.ensure, embedding.interpret.after-error
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "Fiber.abort(\"aground\")") //> WREN_RESULT_RUNTIME_ERROR
vm.ensureSlots(1)
vm.setSlotDouble(0, 2)
vm.getSlotDouble(0) //> 2
