//@ rule: slots.list.new, slots.list.count
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(1)
vm.setSlotNewList(0)
vm.getListCount(0) //> 0
