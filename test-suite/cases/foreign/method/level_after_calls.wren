//@ rule: embedding.memory.level, foreign.method.call
//@ needs: custom allocator
//@ after: measured
// The first two stretches let the heap settle, and the third must add nothing to it.
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet"})
vm.method("main", "Dock", "static name(_)") { vm.setSlotString(0, "east") }
vm.interpret("main", "class Dock {\n  foreign static name(berth)\n}")
for (stretch in 1..3) {
  vm.markHeld()
  for (round in 1..300) {
    vm.interpret("main", "Dock.name([1])")
  }
  vm.collectGarbage()
}
System.print("measured")
vm.hasGrownBy(1000) //> false
