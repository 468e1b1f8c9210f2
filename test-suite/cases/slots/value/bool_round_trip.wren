//@ rule: slots.value.bool
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(2)
vm.setSlotBool(0, true)
vm.setSlotBool(1, false)
vm.getSlotBool(0) //> true
vm.getSlotBool(1) //> false
