//@ rule: embedding.vm.default-configuration
import "host" for Vm

var vm = Vm.new(null)
vm.interpret("main", "var depth = 6 * 7")
vm.ensureSlots(1)
vm.getVariable("main", "depth", 0)
vm.getSlotDouble(0) //> 42
