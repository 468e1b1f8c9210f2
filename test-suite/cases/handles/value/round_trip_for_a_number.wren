//@ rule: handles.value.round-trip
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(2)
vm.setSlotDouble(0, 2.5)
vm.getSlotHandle(0, "draught")
vm.setSlotDouble(0, 9)
vm.setSlotHandle(1, "draught")
vm.getSlotDouble(1) //> 2.5
