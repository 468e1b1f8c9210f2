//@ rule: embedding.error.trace
import "host" for Vm

var vm = Vm.new({"errorFn": "log"})
vm.interpret("main", """
  class Pump {
    static start() { prime() }
    static prime() { Fiber.abort("dry") }
  }
  Pump.start()
""")
//> WREN_ERROR_RUNTIME
//> WREN_ERROR_STACK_TRACE main 3
//> WREN_ERROR_STACK_TRACE main 2
//> WREN_ERROR_STACK_TRACE main 5
//> WREN_RESULT_RUNTIME_ERROR
