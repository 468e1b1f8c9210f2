//@ rule: embedding.memory.level, slots.variable.get
//@ needs: custom allocator
//@ after: measured
// The first two stretches let the heap settle, and the third must add nothing to it.
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet"})
vm.interpret("main", "var depth = 9")
vm.ensureSlots(1)
for (slot in 0...1) vm.setSlotNull(slot)
for (stretch in 1..3) {
  vm.markHeld()
  for (round in 1..300) {
    vm.getVariable("main", "depth", 0)
    vm.hasVariable("main", stretch * 1000 + round)
    vm.hasModule(stretch * 1000 + round)
  }
  vm.collectGarbage()
}
System.print("measured")
vm.hasGrownBy(1000) //> false
