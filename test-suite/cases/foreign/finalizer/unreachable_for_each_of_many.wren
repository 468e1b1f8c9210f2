//@ rule: foreign.finalizer.unreachable, embedding.memory.collect
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "quiet") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", "foreign class Crate {\n  construct new() {}\n}\nfor (n in 1..1000) Crate.new()")
vm.collectGarbage()
vm.finalized() //> 1000
