//@ rule: slots.array.roots, slots.list.insert, slots.list.get
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(2)
vm.setSlotNewList(0)
vm.setSlotString(1, "tea")
vm.insertInList(0, 0, 1)
vm.setSlotNull(1)
vm.collectGarbage()
vm.setSlotString(1, "tar")
vm.getListElement(0, 0, 1)
vm.getSlotString(1) //> "tea"
