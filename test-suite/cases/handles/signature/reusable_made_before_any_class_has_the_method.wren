//@ rule: handles.signature.reusable
import "host" for Vm

var vm = Vm.new()
vm.makeCallHandle("fathoms", "fathoms")
vm.collectGarbage()
vm.interpret("main", "class Lead {\n  static metres { 9 }\n  static fathoms { 5 }\n}")
vm.ensureSlots(1)
vm.getVariable("main", "Lead", 0)
vm.call("fathoms")
vm.getSlotDouble(0) //> 5
