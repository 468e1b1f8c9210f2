//@ rule: slots.variable.get
import "host" for Vm

var vm = Vm.new()
vm.module("galley", "var hands = 2")
vm.interpret("main", "import \"galley\"\nvar hands = 7")
vm.ensureSlots(1)
vm.getVariable("galley", "hands", 0)
vm.getSlotDouble(0) //> 2
vm.getVariable("main", "hands", 0)
vm.getSlotDouble(0) //> 7
