//@ rule: slots.string.get-text, slots.variable.get
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var call = \"may\\0day\"")
vm.ensureSlots(1)
vm.getVariable("main", "call", 0)
vm.getSlotString(0) //> "may"
