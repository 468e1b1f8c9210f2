//@ rule: slots.array.ensure
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(3)
for (slot in 0..2) vm.setSlotDouble(slot, slot * 10)
vm.getSlotDouble(0) //> 0
vm.getSlotDouble(1) //> 10
vm.getSlotDouble(2) //> 20
