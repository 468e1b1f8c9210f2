//@ rule: foreign.class.allocate, foreign.method.slot-count
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "none") {
  vm.getSlotCount()
  vm.setSlotNewForeign(0, 0, "tea")
}
vm.interpret("main", "foreign class Crate {\n  construct new(a, b) {}\n}\nCrate.new(1, 2)") //> 3
