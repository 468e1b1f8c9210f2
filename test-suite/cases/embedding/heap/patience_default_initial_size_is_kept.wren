//@ rule: embedding.heap.patience, foreign.finalizer.unreachable
// About 3 MB are allocated, which is more than the default minimum.
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "quiet") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", "foreign class Crate {\n  construct new() {}\n}\nvar plank = \"x\"\nfor (n in 1..16) plank = plank + plank")
vm.interpret("main", "for (n in 1..20) Crate.new()\nfor (n in 1..45) plank + n.toString")
vm.anyFinalized() //> false
vm.collectGarbage()
vm.anyFinalized() //> true
