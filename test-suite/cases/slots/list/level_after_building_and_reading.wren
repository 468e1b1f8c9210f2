//@ rule: embedding.memory.level, slots.list.insert
//@ needs: custom allocator
//@ after: measured
// The first two stretches let the heap settle, and the third must add nothing to it.
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet"})
vm.ensureSlots(2)
for (slot in 0...2) vm.setSlotNull(slot)
for (stretch in 1..3) {
  vm.markHeld()
  for (round in 1..300) {
    if (round % 2 == 0) vm.setSlotString(1, "cargo") else vm.setSlotDouble(1, round)
    vm.setSlotNewList(0)
    vm.insertInList(0, -1, 1)
    vm.setListElement(0, 0, 1)
    vm.getListElement(0, 0, 1)
    vm.getListCount(0)
  }
  vm.collectGarbage()
}
System.print("measured")
vm.hasGrownBy(1000) //> false
