//@ rule: embedding.heap.patience, foreign.finalizer.unreachable
// Half as many again are made, where the setting allows as many again.
import "host" for Vm

var vm = Vm.new({"heapGrowthPercent": 100})
vm.foreignClass("main", "Crate", "quiet") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", """
  foreign class Crate {
    construct new() {}
  }
  var make = Fn.new {|n| Map.new() }
  var hold = (1..65536).map(make).toList
""")
vm.collectGarbage()
vm.interpret("main", "for (n in 1..20) Crate.new()\n(1..32768).each(make)")
vm.anyFinalized() //> false
vm.collectGarbage()
vm.anyFinalized() //> true
