//@ rule: slots.variable.get
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var knots = 4\nknots = 6")
vm.ensureSlots(3)
vm.getVariable("main", "knots", 2)
vm.getSlotDouble(2) //> 6
