//@ rule: foreign.class.allocate
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "none") {
  vm.insertInList(1, -1, 0)
  vm.setSlotNewForeign(0, 0, "tea")
}
vm.interpret("main", "foreign class Crate {\n  construct new(seen) { System.print(seen) }\n}\nCrate.new([])")
//> [Crate]
