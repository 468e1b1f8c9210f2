//@ rule: handles.value.round-trip
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(1)
vm.setSlotDouble(0, 2.5)
vm.getSlotHandle(0, "draught")
vm.getSlotDouble(0) //> 2.5
