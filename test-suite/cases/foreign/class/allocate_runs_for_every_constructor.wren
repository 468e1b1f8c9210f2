//@ rule: foreign.class.allocate
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "none") {
  vm.getSlotDouble(1)
  vm.setSlotNewForeign(0, 0, "tea")
}
vm.interpret("main", """
  foreign class Crate {
    construct small(kilos) {}
    construct large(kilos, lid) {}
  }
  Crate.small(5)
  Crate.large(50, true)
""")
//> 5
//> 50
