//@ rule: slots.value.null, foreign.method.result
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Net", "static catch") { vm.setSlotNull(0) }
vm.interpret("main", "class Net {\n  foreign static catch\n}\nSystem.print(Net.catch == null)") //> true
