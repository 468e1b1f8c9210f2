//@ rule: slots.array.ensure
import "host" for Vm

var vm = Vm.new()
for (slot in 0...70) {
  vm.ensureSlots(slot + 1)
  vm.setSlotDouble(slot, slot)
}
vm.getSlotDouble(0) //> 0
vm.getSlotDouble(33) //> 33
vm.getSlotDouble(69) //> 69
