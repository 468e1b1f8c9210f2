//@ rule: embedding.heap.patience, foreign.finalizer.unreachable
// With 8 MB in use, next to nothing more is allocated.
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "quiet") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", "foreign class Crate {\n  construct new() {}\n}\nvar plank = \"x\"\nfor (n in 1..23) plank = plank + plank")
vm.collectGarbage()
vm.interpret("main", "for (n in 1..20) Crate.new()\nList.filled(1000, 0)")
vm.anyFinalized() //> false
vm.collectGarbage()
vm.anyFinalized() //> true
