//@ rule: handles.call.function
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var area = Fn.new {|length, beam| length * beam }")
vm.makeCallHandle("call(_,_)", "call")
vm.ensureSlots(3)
vm.getVariable("main", "area", 0)
vm.setSlotDouble(1, 12)
vm.setSlotDouble(2, 4)
vm.call("call")
vm.getSlotDouble(0) //> 48
