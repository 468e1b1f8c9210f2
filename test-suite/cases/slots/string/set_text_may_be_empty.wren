//@ rule: slots.string.set-text
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(1)
vm.setSlotString(0, "")
vm.getSlotString(0) //> ""
