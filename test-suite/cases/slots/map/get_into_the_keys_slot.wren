//@ rule: slots.map.get
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var next = {1: 2, 2: 3}")
vm.ensureSlots(2)
vm.getVariable("main", "next", 0)
vm.setSlotDouble(1, 1)
vm.getMapValue(0, 1, 1)
vm.getMapValue(0, 1, 1)
vm.getSlotDouble(1) //> 3
