//@ rule: foreign.finalizer.none
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "none") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", "foreign class Crate {\n  construct new() {}\n}\nvar kept = Crate.new()\nCrate.new()")
vm.collectGarbage()
vm.freeVM()
vm.finalized() //> 0
