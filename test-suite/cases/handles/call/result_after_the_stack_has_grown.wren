//@ rule: handles.call.result, limits.depth.calls
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "class Lead {\n  static sink(n) { n == 0 ? 0 : 1 + sink(n - 1) }\n}")
vm.makeCallHandle("sink(_)", "sink")
vm.ensureSlots(2)
vm.getVariable("main", "Lead", 0)
vm.setSlotDouble(1, 900)
vm.call("sink")
vm.getSlotDouble(0) //> 900
