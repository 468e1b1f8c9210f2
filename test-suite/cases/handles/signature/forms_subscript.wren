//@ rule: handles.signature.forms
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "class Chart {\n  static [x, y] { x * 100 + y }\n}")
vm.makeCallHandle("[_,_]", "at")
vm.ensureSlots(3)
vm.getVariable("main", "Chart", 0)
vm.setSlotDouble(1, 4)
vm.setSlotDouble(2, 7)
vm.call("at")
vm.getSlotDouble(0) //> 407
