//@ rule: embedding.memory.level, foreign.binding.when
//@ needs: custom allocator
//@ after: measured
// The first two stretches let the heap settle, and the third must add nothing to it.
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet"})
vm.foreignClass("main", "Crate", "quiet") { vm.setSlotNewForeign(0, 0, "tea") }
vm.method("main", "Crate", "weigh()") {}
for (stretch in 1..3) {
  vm.markHeld()
  for (round in 1..300) {
    vm.interpret("main", "{\nforeign class Crate {\nforeign weigh()\n}\n}")
  }
  vm.collectGarbage()
}
System.print("measured")
vm.hasGrownBy(1000) //> false
