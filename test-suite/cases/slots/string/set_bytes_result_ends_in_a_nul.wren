//@ rule: slots.string.set-bytes, slots.string.get-text
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(1)
vm.setSlotBytes(0, "ahoy")
vm.getSlotString(0) //> "ahoy"
