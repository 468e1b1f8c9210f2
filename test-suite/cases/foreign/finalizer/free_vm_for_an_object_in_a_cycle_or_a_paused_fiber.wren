//@ rule: foreign.finalizer.free-vm
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "quiet") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", """
  foreign class Crate {
    construct new() {}
  }
  var net = [Crate.new()]
  net.add(net)
  var porter = Fiber.new {|crate| Fiber.yield() }
  porter.call(Crate.new())
""")
vm.freeVM()
vm.finalized() //> 2
