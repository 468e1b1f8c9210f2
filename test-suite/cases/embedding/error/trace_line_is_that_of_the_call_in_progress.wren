//@ rule: embedding.error.trace
import "host" for Vm

var vm = Vm.new({"errorFn": "log"})
vm.interpret("main", """
  var drain = Fn.new {
    var level = 3
    Fiber.abort("blocked")
  }
  drain.call()
""")
//> WREN_ERROR_RUNTIME
//> WREN_ERROR_STACK_TRACE main 3
//> WREN_ERROR_STACK_TRACE main 5
//> WREN_RESULT_RUNTIME_ERROR
