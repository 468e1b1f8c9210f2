//@ rule: handles.call.runtime-error
import "host" for Vm

var vm = Vm.new({"errorFn": "log"})
vm.makeCallHandle("capsize()", "capsize")
vm.ensureSlots(1)
vm.setSlotDouble(0, 1)
vm.call("capsize")
//> WREN_ERROR_RUNTIME
//> WREN_RESULT_RUNTIME_ERROR
