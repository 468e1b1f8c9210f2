//@ rule: handles.call.result, slots.array.count
import "host" for Vm

var vm = Vm.new()
vm.makeCallHandle("abs", "abs")
vm.ensureSlots(1)
vm.setSlotDouble(0, -3)
vm.call("abs")
vm.hasSlots(1) //> true
