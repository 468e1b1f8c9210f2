//@ rule: slots.list.get, slots.list.insert
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var grid = [[1]]")
vm.ensureSlots(3)
vm.getVariable("main", "grid", 0)
vm.getListElement(0, 0, 1)
vm.setSlotDouble(2, 2)
vm.insertInList(1, -1, 2)
vm.interpret("main", "System.print(grid)") //> [[1, 2]]
