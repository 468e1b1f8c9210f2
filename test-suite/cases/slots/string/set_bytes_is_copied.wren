//@ rule: slots.string.set-bytes, slots.string.get-bytes
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(1)
vm.setSlotBytes(0, "may\0day")
vm.getSlotBytes(0) //> "may\x00day"
