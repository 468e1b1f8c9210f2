//@ rule: embedding.heap.patience, foreign.finalizer.unreachable
// About 250 kB are allocated after the collection.
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "quiet") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", "foreign class Crate {\n  construct new() {}\n}\nvar plank = \"x\"\nfor (n in 1..12) plank = plank + plank")
vm.collectGarbage()
vm.interpret("main", "for (n in 1..20) Crate.new()\nfor (n in 1..60) plank + n.toString")
vm.anyFinalized() //> false
vm.collectGarbage()
vm.anyFinalized() //> true
