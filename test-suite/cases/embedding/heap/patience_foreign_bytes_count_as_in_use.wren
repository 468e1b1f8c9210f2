//@ rule: embedding.heap.patience, foreign.finalizer.unreachable
// A quarter as many again are made, where the setting allows as many again.
import "host" for Vm

var vm = Vm.new({"heapGrowthPercent": 100})
vm.foreignClass("main", "Crate", "quiet") { vm.setSlotNewForeign(0, 0, "tea") }
vm.foreignClass("main", "Barge", "none") { vm.setSlotNewForeign(0, 0, "x" * 2000) }
vm.interpret("main", """
  foreign class Crate {
    construct new() {}
  }
  foreign class Barge {
    construct new() {}
  }
  var make = Fn.new {|n| Barge.new() }
  var hold = (1..4096).map(make).toList
""")
vm.collectGarbage()
vm.interpret("main", "for (n in 1..20) Crate.new()\n(1..1024).each(make)")
vm.anyFinalized() //> false
vm.collectGarbage()
vm.anyFinalized() //> true
