//@ rule: slots.map.remove
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var stores = {\"tea\": 12}")
vm.ensureSlots(3)
vm.getVariable("main", "stores", 0)
vm.setSlotString(1, "rum")
vm.setSlotDouble(2, 99)
vm.removeMapValue(0, 1, 2)
vm.getSlotType(2) //> WREN_TYPE_NULL
vm.getMapCount(0) //> 1
