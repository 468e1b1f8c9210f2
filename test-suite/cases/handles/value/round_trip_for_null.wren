//@ rule: handles.value.round-trip
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(1)
vm.setSlotNull(0)
vm.getSlotHandle(0, "nothing")
vm.setSlotDouble(0, 9)
vm.setSlotHandle(0, "nothing")
vm.getSlotType(0) //> WREN_TYPE_NULL
