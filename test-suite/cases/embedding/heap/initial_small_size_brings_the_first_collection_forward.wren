//@ rule: embedding.heap.initial, foreign.finalizer.unreachable
// About 4 MB are allocated, which is under the default of 10 MB.
import "host" for Vm

var vm = Vm.new({"initialHeapSize": 1000000})
vm.foreignClass("main", "Crate", "quiet") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", """
  foreign class Crate {
    construct new() {}
  }
  var plank = "x" * 100
  for (n in 1..20) Crate.new()
  for (n in 1..7) plank = plank + plank
  for (n in 1..300) plank + "%(n)"
""")
vm.anyFinalized() //> true
