//@ rule: foreign.class.more-slots
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "none") {
  vm.ensureSlots(3)
  vm.setSlotDouble(2, 99)
  vm.setSlotNewForeign(0, 0, "tea")
}
vm.interpret("main", """
  foreign class Crate {
    construct new(kilos) { System.print(kilos) }
  }
  System.print([Crate.new(5) is Crate, [[[1]]]])
""")
//> 5
//> [true, [[[1]]]]
