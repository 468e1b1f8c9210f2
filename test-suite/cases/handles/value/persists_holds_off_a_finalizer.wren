//@ rule: handles.value.persists, foreign.finalizer.reachable
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "log") {
  vm.setSlotNewForeign(0, 0, "tea")
  vm.getSlotHandle(0, "crate")
}
vm.interpret("main", "foreign class Crate {\n  construct new() {}\n}\nCrate.new()")
vm.collectGarbage()
vm.finalized() //> 0
