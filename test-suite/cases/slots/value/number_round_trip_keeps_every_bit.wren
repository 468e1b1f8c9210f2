//@ rule: slots.value.number
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(2)
vm.setSlotDouble(0, "0.30000000000000004")
vm.setSlotDouble(1, "-9007199254740991")
vm.getSlotDouble(0) //> 0.30000000000000004
vm.getSlotDouble(1) //> -9007199254740991
