//@ rule: slots.string.get-text, slots.variable.get
// A slice may share its bytes with a longer string, but the host must find a NUL after it.
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var word = \"starboard\"[0..3]")
vm.ensureSlots(1)
vm.getVariable("main", "word", 0)
vm.getSlotString(0) //> "star"
