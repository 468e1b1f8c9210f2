//@ rule: slots.string.get-text, slots.variable.get
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var toast = \"sk\" + \"\\u00e5l\"")
vm.ensureSlots(1)
vm.getVariable("main", "toast", 0)
vm.getSlotString(0) //> "sk\xc3\xa5l"
