//@ rule: foreign.finalizer.unreachable, embedding.memory.collect
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "quiet") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", """
  Fn.new {
    foreign class Crate {
      construct new() {}
    }
    Crate.new()
  }.call()
""")
vm.collectGarbage()
vm.finalized() //> 1
