//@ rule: embedding.memory.level, embedding.resolve.ownership
//@ needs: custom allocator
//@ after: measured
// The first two stretches let the heap settle, and the third must add nothing to it.
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet", "resolveModuleFn": "quiet"})
vm.resolve("main", "map", "chart")
vm.module("chart", "var Depth = 9")
for (stretch in 1..3) {
  vm.markHeld()
  for (round in 1..300) {
    vm.interpret("main", "{\nimport \"map\" for Depth\n}")
  }
  vm.collectGarbage()
}
System.print("measured")
vm.hasGrownBy(1000) //> false
