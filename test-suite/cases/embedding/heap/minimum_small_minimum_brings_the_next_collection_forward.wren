//@ rule: embedding.heap.minimum, foreign.finalizer.unreachable
// About 600 kB are allocated after the collection, which is under the default of 1 MB.
import "host" for Vm

var vm = Vm.new({"minHeapSize": 1000, "heapGrowthPercent": 5})
vm.foreignClass("main", "Crate", "quiet") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", "foreign class Crate {\n  construct new() {}\n}\nvar plank = \"x\" * 2000")
vm.interpret("main", "System.gc()")
vm.interpret("main", "for (n in 1..20) Crate.new()\nfor (n in 1..300) plank + n.toString")
vm.anyFinalized() //> true
