//@ rule: foreign.data.address
// The instance lies among garbage, which a collector that compacts would close up.
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "none") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", """
  foreign class Crate {
    construct new() {}
  }
  var crates = (1..2000).map {|n| Crate.new() }.toList
  var kept = crates[1500]
""")
vm.ensureSlots(1)
vm.getVariable("main", "kept", 0)
vm.markForeign(0)
for (round in 1..3) {
  vm.interpret("main", "crates = (1..2000).map {|n| [Crate.new()] }.toList[0..10]")
  vm.collectGarbage()
  vm.ensureSlots(1)
  vm.getVariable("main", "kept", 0)
  vm.isAtMark(0)
}
//> true
//> true
//> true
