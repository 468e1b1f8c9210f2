//@ rule: slots.array.unwritten
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(1000)
vm.setSlotString(0, "tea")
vm.collectGarbage()
vm.getSlotString(0) //> "tea"
