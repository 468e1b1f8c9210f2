//@ rule: foreign.finalizer.unreachable, embedding.memory.collect
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "log") { vm.setSlotNewForeign(0, 0, "tea") }
vm.foreignClass("main", "Cask", "quiet") { vm.setSlotNewForeign(0, 0, "rum") }
vm.interpret("main", """
  foreign class Crate {
    construct new() {}
  }
  foreign class Cask {
    construct new() {}
  }
  [Crate.new(), Cask.new()]
""")
vm.collectGarbage() //> finalize "tea"
vm.finalized() //> 2
