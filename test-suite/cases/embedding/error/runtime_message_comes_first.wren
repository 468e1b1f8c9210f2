//@ rule: embedding.error.runtime, embedding.error.frame-name, handles.call.runtime-error
import "host" for Vm

var vm = Vm.new({"errorFn": "messages"})
vm.interpret("main", "class Pump {\n  static flow { Fiber.abort(\"Jammed at 50\\\%.\") }\n}")
vm.makeCallHandle("flow", "flow")
vm.ensureSlots(1)
vm.getVariable("main", "Pump", 0)
vm.call("flow")
//> WREN_ERROR_RUNTIME: Jammed at 50%.
//> WREN_ERROR_STACK_TRACE main 2: flow
//> WREN_RESULT_RUNTIME_ERROR
