//@ rule: handles.value.release
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var cargo = [\"t\" + \"ea\"]")
vm.ensureSlots(1)
vm.getVariable("main", "cargo", 0)
vm.getSlotHandle(0, "cargo")
vm.releaseHandle("cargo")
vm.collectGarbage()
vm.interpret("main", "System.print(cargo)") //> [tea]
