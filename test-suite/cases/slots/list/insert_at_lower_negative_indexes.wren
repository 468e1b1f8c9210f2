//@ rule: slots.list.insert
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var depths = [10, 30]")
vm.ensureSlots(2)
vm.getVariable("main", "depths", 0)
vm.setSlotDouble(1, 20)
vm.insertInList(0, -2, 1)
vm.setSlotDouble(1, 0)
vm.insertInList(0, -4, 1)
vm.interpret("main", "System.print(depths)") //> [0, 10, 20, 30]
