//@ rule: embedding.memory.level, slots.map.set
//@ needs: custom allocator
//@ after: measured
// The first two stretches let the heap settle, and the third must add nothing to it.
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet"})
vm.ensureSlots(3)
for (slot in 0...3) vm.setSlotNull(slot)
for (stretch in 1..3) {
  vm.markHeld()
  for (round in 1..300) {
    if (round % 2 == 0) vm.setSlotString(1, "key") else vm.setSlotDouble(1, round)
    vm.setSlotString(2, "value")
    vm.setSlotNewMap(0)
    vm.setMapValue(0, 1, 2)
    vm.getMapContainsKey(0, 1)
    vm.getMapValue(0, 1, 2)
    vm.getMapCount(0)
    vm.removeMapValue(0, 1, 2)
  }
  vm.collectGarbage()
}
System.print("measured")
vm.hasGrownBy(1000) //> false
