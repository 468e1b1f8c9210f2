//@ rule: slots.variable.get
import "host" for Vm

var vm = Vm.new()
vm.module("galley", "var hands = 2")
vm.interpret("main", "import \"galley\" for hands as cooks")
vm.ensureSlots(1)
vm.getVariable("main", "cooks", 0)
vm.getSlotDouble(0) //> 2
