//@ rule: embedding.heap.patience, foreign.finalizer.unreachable
// About 20 MB are allocated after the collection.
import "host" for Vm

var vm = Vm.new({"initialHeapSize": 60000000, "minHeapSize": 60000000})
vm.foreignClass("main", "Crate", "quiet") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", "foreign class Crate {\n  construct new() {}\n}\nvar plank = \"x\"\nfor (n in 1..16) plank = plank + plank")
vm.collectGarbage()
vm.interpret("main", "for (n in 1..20) Crate.new()\nfor (n in 1..300) plank + n.toString")
vm.anyFinalized() //> false
vm.collectGarbage()
vm.anyFinalized() //> true
