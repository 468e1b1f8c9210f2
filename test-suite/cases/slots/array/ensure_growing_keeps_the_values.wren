//@ rule: slots.array.ensure
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(2)
vm.setSlotDouble(0, 7)
vm.setSlotBool(1, true)
vm.ensureSlots(50000)
vm.setSlotDouble(49999, 8)
vm.getSlotDouble(0) //> 7
vm.getSlotBool(1) //> true
vm.getSlotDouble(49999) //> 8
