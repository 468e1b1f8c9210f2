//@ rule: embedding.heap.patience, foreign.finalizer.unreachable
// Half as many again are made, where the setting allows as many again.
import "host" for Vm

var vm = Vm.new({"heapGrowthPercent": 100})
vm.foreignClass("main", "Crate", "quiet") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", """
  foreign class Crate {
    construct new() {}
  }
  class Barrel {
    construct new(n) { _a = _b = _c = _d = _e = _f = _g = _h = _i = _j = _k = _l = _m = _n = _o = _p = n }
  }
  var make = Fn.new {|n| Barrel.new(n) }
  var hold = (1..32768).map(make).toList
""")
vm.collectGarbage()
vm.interpret("main", "for (n in 1..20) Crate.new()\n(1..16384).each(make)")
vm.anyFinalized() //> false
vm.collectGarbage()
vm.anyFinalized() //> true
