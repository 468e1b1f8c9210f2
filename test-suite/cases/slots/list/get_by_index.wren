//@ rule: slots.list.get
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var depths = [10, 20, 30]")
vm.ensureSlots(2)
vm.getVariable("main", "depths", 0)
vm.getListElement(0, 0, 1)
vm.getSlotDouble(1) //> 10
vm.getListElement(0, 2, 1)
vm.getSlotDouble(1) //> 30
