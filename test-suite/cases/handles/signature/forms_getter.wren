//@ rule: handles.signature.forms
import "host" for Vm

var vm = Vm.new()
vm.makeCallHandle("abs", "abs")
vm.ensureSlots(1)
vm.setSlotDouble(0, -3)
vm.call("abs")
vm.getSlotDouble(0) //> 3
