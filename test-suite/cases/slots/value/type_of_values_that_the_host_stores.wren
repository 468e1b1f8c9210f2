//@ rule: slots.value.type
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(1)
vm.setSlotBool(0, false)
vm.getSlotType(0) //> WREN_TYPE_BOOL
vm.setSlotDouble(0, 0)
vm.getSlotType(0) //> WREN_TYPE_NUM
vm.setSlotString(0, "")
vm.getSlotType(0) //> WREN_TYPE_STRING
vm.setSlotNull(0)
vm.getSlotType(0) //> WREN_TYPE_NULL
