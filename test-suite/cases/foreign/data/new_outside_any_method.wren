//@ rule: foreign.data.new
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "none") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", "foreign class Crate {}")
vm.ensureSlots(3)
vm.getVariable("main", "Crate", 0)
vm.setSlotNewForeign(1, 0, "rice")
vm.setSlotNewForeign(2, 0, "salt")
vm.getSlotForeign(1) //> "rice"
vm.getSlotForeign(2) //> "salt"
