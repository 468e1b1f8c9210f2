//@ rule: slots.list.get
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var grid = [[1, 2], [3, 4]]")
vm.ensureSlots(1)
vm.getVariable("main", "grid", 0)
vm.getListElement(0, 1, 0)
vm.getListElement(0, 0, 0)
vm.getSlotDouble(0) //> 3
