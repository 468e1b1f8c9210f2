//@ rule: embedding.memory.level, handles.call.result
//@ needs: custom allocator
//@ after: measured
// The first two stretches let the heap settle, and the third must add nothing to it.
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet"})
vm.interpret("main", "var pack = Fn.new {|a, b| [a, b] }")
vm.makeCallHandle("call(_,_)", "call")
for (stretch in 1..3) {
  vm.markHeld()
  for (round in 1..300) {
    vm.ensureSlots(3)
    vm.getVariable("main", "pack", 0)
    vm.setSlotString(1, "tea")
    vm.setSlotDouble(2, round)
    vm.call("call")
  }
  vm.collectGarbage()
}
System.print("measured")
vm.hasGrownBy(1000) //> false
vm.releaseHandle("call")
