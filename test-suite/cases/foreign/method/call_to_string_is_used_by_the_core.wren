//@ rule: foreign.method.call
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Flag", "toString") { vm.setSlotString(0, "Blue Peter") }
vm.interpret("main", """
  class Flag {
    construct new() {}
    foreign toString
  }
  System.print([Flag.new(), "a %(Flag.new())"])
""")
//> [Blue Peter, a Blue Peter]
