//@ rule: slots.list.count, slots.variable.get
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var crew = [\"Ada\", null, [1, 2]]")
vm.ensureSlots(2)
vm.getVariable("main", "crew", 1)
vm.getListCount(1) //> 3
