//@ rule: slots.value.number, slots.variable.get
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var sum = 0.1 + 0.2")
vm.ensureSlots(1)
vm.getVariable("main", "sum", 0)
vm.getSlotDouble(0) //> 0.30000000000000004
