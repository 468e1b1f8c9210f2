//@ rule: slots.variable.get
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var knots = 4")
vm.ensureSlots(1)
vm.getVariable("main", "knots", 0)
vm.setSlotDouble(0, 9)
vm.interpret("main", "System.print(knots)") //> 4
