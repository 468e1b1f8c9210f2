//@ rule: foreign.abort.error
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Pump", "static start()") {
  vm.setSlotString(0, "dry")
  vm.abortFiber(0)
}
vm.interpret("main", "class Pump {\n  foreign static start()\n}\nPump.start()\nSystem.print(\"pumping\")")
//> WREN_RESULT_RUNTIME_ERROR
