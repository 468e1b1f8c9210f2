//@ rule: handles.value.release, foreign.finalizer.unreachable, embedding.memory.collect
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "quiet") {
  vm.setSlotNewForeign(0, 0, "tea")
  vm.getSlotHandle(0, "crate")
}
vm.interpret("main", "foreign class Crate {\n  construct new() {}\n}\nCrate.new()")
vm.releaseHandle("crate")
vm.collectGarbage()
vm.finalized() //> 1
