//@ rule: handles.signature.forms
import "host" for Vm

var vm = Vm.new()
vm.makeCallHandle("-", "negate")
vm.ensureSlots(1)
vm.setSlotDouble(0, 10)
vm.call("negate")
vm.getSlotDouble(0) //> -10
