//@ rule: foreign.data.access
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "none") { vm.setSlotNewForeign(0, 0, "tea") }
vm.method("main", "Crate", "open()") { vm.getSlotForeign(0) }
vm.interpret("main", "foreign class Crate {\n  construct new() {}\n  foreign open()\n}\nCrate.new().open()") //> "tea"
