//@ rule: foreign.class.allocate, handles.signature.forms
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "none") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", "foreign class Crate {\n  construct new() {}\n}")
vm.makeCallHandle("new()", "new")
vm.ensureSlots(1)
vm.getVariable("main", "Crate", 0)
vm.call("new")
vm.getSlotForeign(0) //> "tea"
