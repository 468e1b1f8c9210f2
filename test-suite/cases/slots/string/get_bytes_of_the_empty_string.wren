//@ rule: slots.string.get-bytes, slots.variable.get
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var nothing = \"\"")
vm.ensureSlots(1)
vm.getVariable("main", "nothing", 0)
vm.getSlotBytes(0) //> ""
