//@ rule: handles.call.arguments
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "class Log {\n  static note(a, b, c) { System.print([a, b, c]) }\n}")
vm.makeCallHandle("note(_,_,_)", "note")
vm.ensureSlots(4)
vm.getVariable("main", "Log", 0)
vm.setSlotString(1, "noon")
vm.setSlotBool(2, true)
vm.setSlotNull(3)
vm.call("note") //> [noon, true, null]
