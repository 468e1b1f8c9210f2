//@ rule: handles.call.runtime-error, foreign.abort.error
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Pump", "static start()") {
  vm.setSlotString(0, "dry")
  vm.abortFiber(0)
}
vm.interpret("main", "class Pump {\n  foreign static start()\n}")
vm.makeCallHandle("start()", "start")
vm.ensureSlots(1)
vm.getVariable("main", "Pump", 0)
vm.call("start") //> WREN_RESULT_RUNTIME_ERROR
