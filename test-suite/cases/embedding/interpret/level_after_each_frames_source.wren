//@ rule: embedding.memory.level, embedding.interpret.same-module
//@ needs: custom allocator
//@ after: measured
// The first two stretches let the heap settle, and the third must add nothing to it.
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet"})
vm.interpret("main", "var frames = 0")
for (stretch in 1..3) {
  vm.markHeld()
  for (round in 1..300) {
    vm.interpret("main", "frames = frames + [%(stretch), \"frame %(stretch * 1000 + round)\"].count")
  }
  vm.collectGarbage()
}
System.print("measured")
vm.hasGrownBy(1000) //> false
