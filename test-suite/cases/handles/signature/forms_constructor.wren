//@ rule: handles.signature.forms
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "class Boat {\n  construct new(length) { _length = length }\n  length { _length }\n}")
vm.makeCallHandle("new(_)", "new")
vm.makeCallHandle("length", "length")
vm.ensureSlots(2)
vm.getVariable("main", "Boat", 0)
vm.setSlotDouble(1, 12)
vm.call("new")
vm.call("length")
vm.getSlotDouble(0) //> 12
