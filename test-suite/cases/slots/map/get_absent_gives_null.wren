//@ rule: slots.map.get-absent
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(3)
vm.setSlotNewMap(0)
vm.setSlotDouble(1, 1)
vm.setSlotDouble(2, 99)
vm.getMapValue(0, 1, 2)
vm.getSlotType(2) //> WREN_TYPE_NULL
