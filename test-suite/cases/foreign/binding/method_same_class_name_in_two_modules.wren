//@ rule: foreign.binding.method, embedding.interpret.other-module
import "host" for Vm

var vm = Vm.new()
vm.method("fore", "Pump", "static rate") { vm.setSlotDouble(0, 1) }
vm.method("aft", "Pump", "static rate") { vm.setSlotDouble(0, 2) }
for (module in ["fore", "aft"]) vm.interpret(module, "class Pump {\n  foreign static rate\n}")
vm.interpret("fore", "System.print(Pump.rate)") //> 1
vm.interpret("aft", "System.print(Pump.rate)") //> 2
