//@ rule: handles.signature.forms
import "host" for Vm

var vm = Vm.new()
vm.makeCallHandle("-(_)", "minus")
vm.ensureSlots(2)
vm.setSlotDouble(0, 10)
vm.setSlotDouble(1, 4)
vm.call("minus")
vm.getSlotDouble(0) //> 6
