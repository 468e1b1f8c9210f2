//@ rule: embedding.memory.all-returned, foreign.class.allocate
//@ needs: custom allocator
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet"})
vm.foreignClass("main", "Crate", "quiet") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", "foreign class Crate {\n  construct new() {}\n}\nvar kept = Crate.new()\nCrate.new()")
vm.freeVM()
vm.holdsMoreThan(0) //> false
