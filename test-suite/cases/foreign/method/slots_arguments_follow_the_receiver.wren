//@ rule: foreign.method.slots
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Log", "static note(_,_,_)") {
  vm.getSlotDouble(1)
  vm.getSlotBool(2)
  vm.getSlotType(3)
}
vm.interpret("main", "class Log {\n  foreign static note(a, b, c)\n}\nLog.note(1.5, true, null)")
//> 1.5
//> true
//> WREN_TYPE_NULL
