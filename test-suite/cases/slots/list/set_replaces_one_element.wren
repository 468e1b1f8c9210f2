//@ rule: slots.list.set
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var depths = [10, 20, 30]")
vm.ensureSlots(2)
vm.getVariable("main", "depths", 0)
vm.setSlotDouble(1, 25)
vm.setListElement(0, 1, 1)
vm.interpret("main", "System.print(depths)") //> [10, 25, 30]
