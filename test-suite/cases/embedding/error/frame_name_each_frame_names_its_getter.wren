//@ rule: embedding.error.frame-name, handles.call.runtime-error
import "host" for Vm

var vm = Vm.new({"errorFn": "messages"})
vm.interpret("main", """
  class Pump {
    static flow { pressure }
    static pressure { Fiber.abort("No gauge.") }
  }
""")
vm.makeCallHandle("flow", "flow")
vm.ensureSlots(1)
vm.getVariable("main", "Pump", 0)
vm.call("flow")
//> WREN_ERROR_RUNTIME: No gauge.
//> WREN_ERROR_STACK_TRACE main 3: pressure
//> WREN_ERROR_STACK_TRACE main 2: flow
//> WREN_RESULT_RUNTIME_ERROR
