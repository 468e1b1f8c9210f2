//@ rule: slots.string.get-bytes, slots.variable.get
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var sign = \"\\u2693!\"")
vm.ensureSlots(1)
vm.getVariable("main", "sign", 0)
vm.getSlotBytes(0) //> "\xe2\x9a\x93!"
