//@ rule: embedding.vm.independent, handles.call.result
// The two VMs have met different signatures, so a table of them that both shared would be wrong for one.
import "host" for Vm

var north = Vm.new()
var south = Vm.new()
north.interpret("main", "class Log {\n  static knots { 5 }\n  static depth { 40 }\n}")
south.interpret("main", "class Log {\n  static depth { 90 }\n  static knots { 8 }\n}")
for (vm in [north, south]) {
  vm.makeCallHandle("depth", "depth")
  vm.ensureSlots(1)
  vm.getVariable("main", "Log", 0)
  vm.call("depth")
  vm.getSlotDouble(0)
}
//> 40
//> 90
