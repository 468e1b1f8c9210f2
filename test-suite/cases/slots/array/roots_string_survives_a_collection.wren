//@ rule: slots.array.roots
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(2)
vm.setSlotString(0, "kept in a slot")
vm.setSlotNull(1)
vm.collectGarbage()
vm.setSlotString(1, "takes its place")
vm.getSlotString(0) //> "kept in a slot"
