//@ rule: embedding.heap.initial, foreign.finalizer.unreachable
// About 50 MB are allocated.
import "host" for Vm

var vm = Vm.new({"dirty": true})
vm.foreignClass("main", "Crate", "quiet") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", """
  foreign class Crate {
    construct new() {}
  }
  var plank = "x"
  for (n in 1..20) Crate.new()
  for (n in 1..20) plank = plank + plank
  for (n in 1..48) plank + "%(n)"
""")
vm.anyFinalized() //> true
