//@ rule: foreign.abort.on-return
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Pump", "static fail(_)") {
  vm.abortFiber(1)
  vm.getSlotDouble(1)
}
vm.interpret("main", "class Pump {\n  foreign static fail(code)\n}\nPump.fail(7)")
//> 7
//> WREN_RESULT_RUNTIME_ERROR
