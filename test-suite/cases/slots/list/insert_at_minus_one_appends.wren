//@ rule: slots.list.insert
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var depths = []")
vm.ensureSlots(2)
vm.getVariable("main", "depths", 0)
for (depth in [10, 20]) {
  vm.setSlotDouble(1, depth)
  vm.insertInList(0, -1, 1)
}
vm.interpret("main", "System.print(depths)") //> [10, 20]
