//@ rule: slots.array.ensure, slots.array.count
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(4)
vm.setSlotDouble(3, 7)
vm.ensureSlots(1)
vm.hasSlots(4) //> true
vm.getSlotDouble(3) //> 7
