//@ rule: embedding.memory.level, foreign.data.new
//@ needs: custom allocator
//@ after: measured
// The first two stretches let the heap settle, and the third must add nothing to it.
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet"})
vm.foreignClass("main", "Crate", "quiet") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", "foreign class Crate {\n  construct new() {}\n}")
for (stretch in 1..3) {
  vm.markHeld()
  for (round in 1..300) {
    vm.interpret("main", "Crate.new()")
    vm.ensureSlots(1)
    vm.getVariable("main", "Crate", 0)
    vm.setSlotNewForeign(0, 0, "rice")
    vm.getSlotForeign(0)
  }
  vm.collectGarbage()
}
System.print("measured")
vm.hasGrownBy(1000) //> false
