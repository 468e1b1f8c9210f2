//@ rule: foreign.class.allocate
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "none") {
  vm.setSlotNewForeign(0, 0, "tea")
  vm.getSlotType(0)
}
vm.interpret("main", "foreign class Crate {\n  construct new() { System.print(\"body\") }\n}\nCrate.new()")
//> WREN_TYPE_FOREIGN
//> body
