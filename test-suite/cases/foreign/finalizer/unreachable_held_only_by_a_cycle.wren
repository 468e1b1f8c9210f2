//@ rule: foreign.finalizer.unreachable, embedding.memory.collect
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "quiet") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", """
  foreign class Crate {
    construct new() {}
  }
  var net = [Crate.new()]
  net.add(net)
  net = null
""")
vm.collectGarbage()
vm.finalized() //> 1
