//@ rule: foreign.finalizer.once
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "quiet") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", "foreign class Crate {\n  construct new() {}\n}\nCrate.new()")
for (time in 1..3) vm.interpret("main", "System.gc()")
vm.finalized() //> 1
