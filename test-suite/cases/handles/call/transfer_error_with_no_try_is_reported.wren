//@ rule: handles.call.transfer-error, embedding.error.trace
import "host" for Vm

var vm = Vm.new({"errorFn": "log"})
vm.interpret("main", """
  var reader = Fiber.current
  Fiber.suspend()
  System.print("read")
""")
vm.makeCallHandle("transferError(_)", "fail")
vm.ensureSlots(2)
vm.getVariable("main", "reader", 0)
vm.setSlotString(1, "Disk is full.")
vm.call("fail")
//> WREN_ERROR_RUNTIME
//> WREN_ERROR_STACK_TRACE main 2
//> WREN_RESULT_RUNTIME_ERROR
vm.releaseHandle("fail")
vm.interpret("main", "System.print(reader.error)") //> Disk is full.
