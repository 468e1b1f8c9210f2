//@ rule: handles.value.round-trip
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(3)
vm.setSlotDouble(0, 7)
vm.getSlotHandle(0, "seven")
vm.setSlotHandle(1, "seven")
vm.setSlotHandle(2, "seven")
vm.getSlotDouble(1) //> 7
vm.getSlotDouble(2) //> 7
