//@ rule: slots.map.get
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var span = 1..2\nvar kind = Num\nvar odd = {(1..2): 5, Num: 6}")
vm.ensureSlots(3)
vm.getVariable("main", "odd", 0)
for (key in ["span", "kind"]) {
  vm.getVariable("main", key, 1)
  vm.getMapValue(0, 1, 2)
  vm.getSlotDouble(2)
}
//> 5
//> 6
