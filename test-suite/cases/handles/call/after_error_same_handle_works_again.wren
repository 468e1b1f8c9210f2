//@ rule: handles.call.after-error
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "class Lock {\n  static pass(beam) { beam > 5 ? Fiber.abort(\"stuck\") : beam }\n}")
vm.makeCallHandle("pass(_)", "pass")
for (beam in [9, 3]) {
  vm.ensureSlots(2)
  vm.getVariable("main", "Lock", 0)
  vm.setSlotDouble(1, beam)
  vm.call("pass")
}
//> WREN_RESULT_RUNTIME_ERROR
vm.getSlotDouble(0) //> 3
