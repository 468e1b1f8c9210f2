//@ rule: handles.value.persists, slots.list.get
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var cargo = [\"t\" + \"ea\"]")
vm.ensureSlots(1)
vm.getVariable("main", "cargo", 0)
vm.getSlotHandle(0, "cargo")
vm.setSlotNull(0)
vm.interpret("main", "cargo = null")
vm.collectGarbage()
vm.interpret("main", "cargo = (1..99).map {|n| [n.toString] }.toList")
vm.ensureSlots(1)
vm.setSlotHandle(0, "cargo")
vm.getListElement(0, 0, 0)
vm.getSlotString(0) //> "tea"
