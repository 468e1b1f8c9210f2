//@ rule: handles.signature.reusable, slots.list.get, slots.list.set
import "host" for Vm

var vm = Vm.new()
vm.makeCallHandle("+(_)", "plus")
vm.interpret("main", "var total = [0]")
for (n in 1..500) {
  vm.ensureSlots(3)
  vm.getVariable("main", "total", 2)
  vm.getListElement(2, 0, 0)
  vm.setSlotDouble(1, n)
  vm.call("plus")
  vm.ensureSlots(2)
  vm.getVariable("main", "total", 1)
  vm.setListElement(1, 0, 0)
}
vm.interpret("main", "System.print(total)") //> [125250]
