//@ rule: handles.call.result, slots.array.roots
import "host" for Vm

var vm = Vm.new()
vm.makeCallHandle("+(_)", "plus")
vm.ensureSlots(2)
vm.setSlotString(0, "star")
vm.setSlotString(1, "board")
vm.call("plus")
vm.collectGarbage()
vm.ensureSlots(2)
vm.setSlotString(1, "larboard!")
vm.getSlotString(0) //> "starboard"
