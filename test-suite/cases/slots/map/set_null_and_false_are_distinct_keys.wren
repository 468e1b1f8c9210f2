//@ rule: slots.map.set
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var odd = {}")
vm.ensureSlots(3)
vm.getVariable("main", "odd", 0)
vm.setSlotNull(1)
vm.setSlotDouble(2, 1)
vm.setMapValue(0, 1, 2)
vm.setSlotBool(1, false)
vm.setSlotDouble(2, 2)
vm.setMapValue(0, 1, 2)
vm.interpret("main", "System.print([odd[null], odd[false]])") //> [1, 2]
