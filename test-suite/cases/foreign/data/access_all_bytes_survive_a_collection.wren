//@ rule: foreign.data.access, embedding.memory.collect
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "none") { vm.setSlotNewForeign(0, 0, "0123456789" * 7) }
vm.interpret("main", "foreign class Crate {\n  construct new() {}\n}\nvar crate = Crate.new()")
vm.collectGarbage()
vm.interpret("main", "var ballast = (1..99).map {|n| \"x\" * n }.toList")
vm.ensureSlots(1)
vm.getVariable("main", "crate", 0)
vm.getSlotForeign(0) //> "0123456789012345678901234567890123456789012345678901234567890123456789"
