//@ rule: foreign.binding.when
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Pump", "static rate") { vm.setSlotDouble(0, 1) }
vm.interpret("main", "class Pump {\n  foreign static rate\n}")
vm.method("main", "Pump", "static rate") { vm.setSlotDouble(0, 2) }
vm.interpret("main", "System.print(Pump.rate)") //> 1
