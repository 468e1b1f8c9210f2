//@ rule: embedding.error.runtime, embedding.error.trace
import "host" for Vm

var vm = Vm.new({"errorFn": "log"})
vm.interpret("main", "Fiber.abort([404])")
//> WREN_ERROR_RUNTIME
//> WREN_ERROR_STACK_TRACE main 1
//> WREN_RESULT_RUNTIME_ERROR
