//@ rule: foreign.finalizer.reachable, slots.array.roots
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "quiet") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", "foreign class Crate {}")
vm.ensureSlots(2)
vm.getVariable("main", "Crate", 0)
vm.setSlotNewForeign(1, 0, "rice")
vm.collectGarbage()
vm.finalized() //> 0
