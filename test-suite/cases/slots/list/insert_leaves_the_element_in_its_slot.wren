//@ rule: slots.list.insert
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(2)
vm.setSlotNewList(0)
vm.setSlotDouble(1, 7)
vm.insertInList(0, 0, 1)
vm.getSlotDouble(1) //> 7
