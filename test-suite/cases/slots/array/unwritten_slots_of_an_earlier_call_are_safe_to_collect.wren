//@ rule: slots.array.unwritten, handles.call.extra-slots
// The string is freed while no slot holds it, and a slot that is ensured later must not bring it back. It is large, so
// that its memory goes back to the system.
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", """
  var rope = "x"
  for (turn in 1..25) rope = rope + rope
  var cut = Fn.new { rope = null }
""")
vm.makeCallHandle("call()", "call")
vm.ensureSlots(50)
for (slot in 0...50) vm.setSlotNull(slot)
vm.getVariable("main", "cut", 0)
vm.getVariable("main", "rope", 49)
vm.call("call")
vm.collectGarbage()
vm.ensureSlots(50)
vm.setSlotDouble(0, 7)
vm.collectGarbage()
vm.getSlotDouble(0) //> 7
