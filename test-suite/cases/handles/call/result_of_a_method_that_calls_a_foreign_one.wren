//@ rule: handles.call.result, foreign.method.result
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Lead", "static fathoms") { vm.setSlotDouble(0, 5) }
vm.interpret("main", "class Lead {\n  foreign static fathoms\n  static feet { fathoms * 6 }\n}")
vm.makeCallHandle("feet", "feet")
vm.ensureSlots(1)
vm.getVariable("main", "Lead", 0)
vm.call("feet")
vm.getSlotDouble(0) //> 30
