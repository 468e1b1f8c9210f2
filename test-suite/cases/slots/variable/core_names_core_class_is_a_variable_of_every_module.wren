//@ rule: slots.variable.core-names, handles.call.result
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "")
vm.hasVariable("main", "Num") //> true
vm.makeCallHandle("name", "name")
vm.ensureSlots(1)
vm.getVariable("main", "Num", 0)
vm.call("name")
vm.getSlotString(0) //> "Num"
