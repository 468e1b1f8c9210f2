//@ rule: embedding.memory.level, slots.value.number
//@ needs: custom allocator
//@ after: measured
// The first two stretches let the heap settle, and the third must add nothing to it.
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet"})
vm.ensureSlots(1)
for (slot in 0...1) vm.setSlotNull(slot)
for (stretch in 1..3) {
  vm.markHeld()
  for (round in 1..300) {
    vm.setSlotNull(0)
    vm.getSlotType(0)
    vm.setSlotBool(0, true)
    vm.getSlotBool(0)
    vm.setSlotDouble(0, round + 0.5)
    vm.getSlotDouble(0)
  }
  vm.collectGarbage()
}
System.print("measured")
vm.hasGrownBy(1000) //> false
