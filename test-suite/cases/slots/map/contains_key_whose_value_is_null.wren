//@ rule: slots.map.contains-key
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var stores = {\"rum\": null}")
vm.ensureSlots(2)
vm.getVariable("main", "stores", 0)
vm.setSlotString(1, "rum")
vm.getMapContainsKey(0, 1) //> true
