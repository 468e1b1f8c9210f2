//@ rule: embedding.memory.level, handles.call.runtime-error
//@ needs: custom allocator
//@ after: measured
// The first two stretches let the heap settle, and the third must add nothing to it.
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet"})
vm.makeCallHandle("sail", "sail")
for (stretch in 1..3) {
  vm.markHeld()
  for (round in 1..300) {
    vm.ensureSlots(1)
    vm.setSlotNull(0)
    vm.call("sail")
  }
  vm.collectGarbage()
}
System.print("measured")
vm.hasGrownBy(1000) //> false
vm.releaseHandle("sail")
