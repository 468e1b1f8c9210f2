//@ rule: slots.value.bool, slots.variable.get
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var afloat = 1 < 2\nvar aground = 2 < 1")
vm.ensureSlots(1)
vm.getVariable("main", "afloat", 0)
vm.getSlotBool(0) //> true
vm.getVariable("main", "aground", 0)
vm.getSlotBool(0) //> false
