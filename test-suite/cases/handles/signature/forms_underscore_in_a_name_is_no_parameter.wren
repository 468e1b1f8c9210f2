//@ rule: handles.signature.forms
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "class Helm {\n  static hard_to_port_(degrees) { -degrees }\n}")
vm.makeCallHandle("hard_to_port_(_)", "turn")
vm.ensureSlots(2)
vm.getVariable("main", "Helm", 0)
vm.setSlotDouble(1, 35)
vm.call("turn")
vm.getSlotDouble(0) //> -35
