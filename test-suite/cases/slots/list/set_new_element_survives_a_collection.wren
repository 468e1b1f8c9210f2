//@ rule: slots.list.set, slots.array.roots
// The list is old and the element new, which a generational collector must notice.
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var cargo = [null]")
vm.collectGarbage()
vm.ensureSlots(2)
vm.getVariable("main", "cargo", 0)
vm.setSlotString(1, "tea")
vm.setListElement(0, 0, 1)
vm.setSlotNull(1)
vm.collectGarbage()
vm.setSlotString(1, "tar")
vm.interpret("main", "System.print(cargo)") //> [tea]
