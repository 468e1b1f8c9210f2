//@ rule: slots.map.set
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var squares = {}")
vm.ensureSlots(3)
vm.getVariable("main", "squares", 0)
for (n in 1..300) {
  vm.setSlotDouble(1, n)
  vm.setSlotDouble(2, n * n)
  vm.setMapValue(0, 1, 2)
}
vm.interpret("main", "System.print([squares.count, squares[1], squares[300]])") //> [300, 1, 90000]
