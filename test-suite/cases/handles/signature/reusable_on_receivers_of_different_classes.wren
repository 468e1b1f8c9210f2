//@ rule: handles.signature.reusable
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var crew = [1, 2, 3]\nvar stores = {1: 2}\nvar name = \"Tern\"")
vm.makeCallHandle("count", "count")
for (name in ["crew", "stores", "name"]) {
  vm.ensureSlots(1)
  vm.getVariable("main", name, 0)
  vm.call("count")
  vm.getSlotDouble(0)
}
//> 3
//> 1
//> 4
