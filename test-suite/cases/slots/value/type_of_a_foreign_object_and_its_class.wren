//@ rule: slots.value.type, foreign.class.allocate
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "none") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", "foreign class Crate {\n  construct new() {}\n}\nvar crate = Crate.new()")
vm.ensureSlots(2)
vm.getVariable("main", "crate", 0)
vm.getVariable("main", "Crate", 1)
vm.getSlotType(0) //> WREN_TYPE_FOREIGN
vm.getSlotType(1) //> WREN_TYPE_UNKNOWN
