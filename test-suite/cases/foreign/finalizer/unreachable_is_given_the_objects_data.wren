//@ rule: foreign.finalizer.unreachable, embedding.memory.collect
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "log") { vm.setSlotNewForeign(0, 0, "tea") }
vm.method("main", "Crate", "swap()") { vm.writeForeign(0, "tar") }
vm.interpret("main", "foreign class Crate {\n  construct new() {}\n  foreign swap()\n}\nCrate.new().swap()")
vm.collectGarbage() //> finalize "tar"
