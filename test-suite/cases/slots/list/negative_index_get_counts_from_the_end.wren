//@ rule: slots.list.negative-index
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var depths = [10, 20, 30]")
vm.ensureSlots(2)
vm.getVariable("main", "depths", 0)
vm.getListElement(0, -1, 1)
vm.getSlotDouble(1) //> 30
vm.getListElement(0, -3, 1)
vm.getSlotDouble(1) //> 10
