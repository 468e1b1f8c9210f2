//@ rule: embedding.memory.level, embedding.vm.free
//@ needs: custom allocator
//@ after: measured
// The first two stretches let the heap settle, and the third must add nothing to it.
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet", "onComplete": "quiet"})
vm.module("ring", "var Ring = []\nRing.add(Ring)")
for (stretch in 1..3) {
  vm.markHeld()
  for (round in 1..100) {
    vm.interpret("main", "import \"ring\"")
    vm.freeVM()
    vm.newVM()
  }
  vm.collectGarbage()
}
System.print("measured")
vm.hasGrownBy(1000) //> false
