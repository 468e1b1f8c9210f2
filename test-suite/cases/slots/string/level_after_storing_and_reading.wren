//@ rule: embedding.memory.level, slots.string.set-text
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
    vm.setSlotString(0, stretch * 1000 + round)
    vm.getSlotString(0)
    vm.setSlotBytes(0, -stretch * 1000 - round)
    vm.getSlotBytes(0)
  }
  vm.collectGarbage()
}
System.print("measured")
vm.hasGrownBy(1000) //> false
