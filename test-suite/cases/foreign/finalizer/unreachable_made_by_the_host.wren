//@ rule: foreign.finalizer.unreachable, foreign.data.new, embedding.memory.collect
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "quiet") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", "foreign class Crate {}")
vm.ensureSlots(1)
vm.getVariable("main", "Crate", 0)
vm.setSlotNewForeign(0, 0, "rice")
vm.setSlotNull(0)
vm.collectGarbage()
vm.finalized() //> 1
