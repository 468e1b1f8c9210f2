//@ rule: slots.list.insert
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var depths = [10, 20]")
vm.ensureSlots(2)
vm.getVariable("main", "depths", 0)
vm.setSlotDouble(1, 30)
vm.insertInList(0, 2, 1)
vm.interpret("main", "System.print(depths)") //> [10, 20, 30]
