//@ rule: embedding.heap.growth, foreign.finalizer.unreachable
// With 16 MB in use, 4 MB more is over 5 percent, and under the default of 50.
import "host" for Vm

var vm = Vm.new({"heapGrowthPercent": 5})
vm.foreignClass("main", "Crate", "quiet") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", """
  foreign class Crate {
    construct new() {}
  }
  var plank = "x"
  for (n in 1..16) plank = plank + plank
  var hull = (1..256).map {|n| plank + "%(n)" }.toList
""")
vm.collectGarbage()
vm.interpret("main", "for (n in 1..20) Crate.new()\nfor (n in 1..64) plank + n.toString")
vm.anyFinalized() //> true
