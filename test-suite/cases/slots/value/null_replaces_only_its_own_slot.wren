//@ rule: slots.value.null, slots.value.type
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(2)
vm.setSlotDouble(0, 1)
vm.setSlotDouble(1, 2)
vm.setSlotNull(1)
vm.getSlotType(0) //> WREN_TYPE_NUM
vm.getSlotType(1) //> WREN_TYPE_NULL
