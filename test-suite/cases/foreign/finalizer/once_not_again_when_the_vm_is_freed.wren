//@ rule: foreign.finalizer.once, foreign.finalizer.free-vm
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "quiet") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", """
  foreign class Crate {
    construct new() {}
  }
  var kept = []
  for (n in 1..10) Crate.new()
  for (n in 1..5) kept.add(Crate.new())
""")
vm.collectGarbage()
vm.finalized() //> 10
vm.freeVM()
vm.finalized() //> 15
