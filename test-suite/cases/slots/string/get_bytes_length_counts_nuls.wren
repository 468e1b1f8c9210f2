//@ rule: slots.string.get-bytes, slots.variable.get
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var call = \"may\\0day\\0\"")
vm.ensureSlots(1)
vm.getVariable("main", "call", 0)
vm.getSlotBytes(0) //> "may\x00day\x00"
