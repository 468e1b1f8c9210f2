//@ rule: handles.call.runtime-error
import "host" for Vm

var vm = Vm.new()
vm.makeCallHandle("[_]", "at")
vm.ensureSlots(2)
vm.setSlotNewList(0)
vm.setSlotDouble(1, 0)
vm.call("at") //> WREN_RESULT_RUNTIME_ERROR
