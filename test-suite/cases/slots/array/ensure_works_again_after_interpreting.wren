//@ rule: slots.array.ensure
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(1)
vm.setSlotDouble(0, 1)
vm.interpret("main", "var knots = 4")
vm.ensureSlots(2)
vm.setSlotDouble(1, 2)
vm.getSlotDouble(1) //> 2
