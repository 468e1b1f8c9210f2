//@ rule: slots.list.negative-index
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var depths = [10, 20, 30]")
vm.ensureSlots(2)
vm.getVariable("main", "depths", 0)
vm.setSlotDouble(1, 35)
vm.setListElement(0, -1, 1)
vm.interpret("main", "System.print(depths)") //> [10, 20, 35]
