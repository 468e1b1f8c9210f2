//@ rule: handles.call.function, handles.call.runtime-error
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var area = Fn.new {|length, beam| 0 }")
vm.makeCallHandle("call(_)", "call")
vm.ensureSlots(2)
vm.getVariable("main", "area", 0)
vm.setSlotDouble(1, 12)
vm.call("call") //> WREN_RESULT_RUNTIME_ERROR
