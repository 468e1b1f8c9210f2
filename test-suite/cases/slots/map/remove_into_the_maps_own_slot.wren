//@ rule: slots.map.remove
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var stores = {1: 12}")
vm.ensureSlots(2)
vm.getVariable("main", "stores", 0)
vm.setSlotDouble(1, 1)
vm.removeMapValue(0, 1, 0)
vm.getSlotDouble(0) //> 12
vm.interpret("main", "System.print(stores)") //> {}
