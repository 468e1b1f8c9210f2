//@ rule: embedding.memory.level, handles.value.release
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
    vm.setSlotNewList(0)
    vm.getSlotHandle(0, "list")
    vm.setSlotHandle(0, "list")
    vm.releaseHandle("list")
  }
  vm.collectGarbage()
}
System.print("measured")
vm.hasGrownBy(1000) //> false
