//@ rule: handles.signature.forms
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "class Chart {\n  static [x, y]=(depth) { System.print([x, y, depth]) }\n}")
vm.makeCallHandle("[_,_]=(_)", "mark")
vm.ensureSlots(4)
vm.getVariable("main", "Chart", 0)
for (slot in 1..3) vm.setSlotDouble(slot, slot)
vm.call("mark") //> [1, 2, 3]
