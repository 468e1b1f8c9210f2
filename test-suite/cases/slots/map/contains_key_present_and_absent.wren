//@ rule: slots.map.contains-key
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var stores = {1: 2}")
vm.ensureSlots(2)
vm.getVariable("main", "stores", 0)
vm.setSlotDouble(1, 1)
vm.getMapContainsKey(0, 1) //> true
vm.setSlotDouble(1, 2)
vm.getMapContainsKey(0, 1) //> false
