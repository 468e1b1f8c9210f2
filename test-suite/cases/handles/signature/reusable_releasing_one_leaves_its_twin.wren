//@ rule: handles.signature.reusable, handles.value.release
import "host" for Vm

var vm = Vm.new()
vm.makeCallHandle("sqrt", "first")
vm.makeCallHandle("sqrt", "second")
vm.releaseHandle("first")
vm.collectGarbage()
vm.ensureSlots(1)
vm.setSlotDouble(0, 81)
vm.call("second")
vm.getSlotDouble(0) //> 9
