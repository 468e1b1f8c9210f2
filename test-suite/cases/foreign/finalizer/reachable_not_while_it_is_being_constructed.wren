//@ rule: foreign.finalizer.reachable
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "quiet") {
  vm.setSlotNewForeign(0, 0, "tea")
  vm.collectGarbage()
}
vm.interpret("main", "foreign class Crate {\n  construct new() { System.gc() }\n}\nvar crate = Crate.new()")
vm.finalized() //> 0
