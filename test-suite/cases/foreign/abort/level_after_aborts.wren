//@ rule: embedding.memory.level, foreign.abort.error
//@ needs: custom allocator
//@ after: measured
// The first two stretches let the heap settle, and the third must add nothing to it.
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet"})
vm.method("main", "Dock", "static refuse(_)") { vm.abortFiber(1) }
vm.interpret("main", "class Dock {\n  foreign static refuse(reason)\n}")
for (stretch in 1..3) {
  vm.markHeld()
  for (round in 1..300) {
    vm.interpret("main", "Fiber.new { Dock.refuse([1]) }.try()")
  }
  vm.collectGarbage()
}
System.print("measured")
vm.hasGrownBy(1000) //> false
