//@ rule: foreign.class.allocate
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "none") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", """
  foreign class Crate {
    construct new(kilos, port) { System.print([this is Crate, kilos, port]) }
  }
  Crate.new(5, "Goa")
""")
//> [true, 5, Goa]
