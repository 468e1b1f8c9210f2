//@ rule: handles.call.arguments
import "host" for Vm

var vm = Vm.new()
vm.makeCallHandle("!", "not")
vm.ensureSlots(1)
vm.setSlotNull(0)
vm.call("not")
vm.getSlotBool(0) //> true
