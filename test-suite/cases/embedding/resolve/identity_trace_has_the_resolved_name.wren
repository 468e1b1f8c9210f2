//@ rule: embedding.resolve.identity, embedding.error.trace
import "host" for Vm

var vm = Vm.new({"resolveModuleFn": "quiet", "errorFn": "log"})
vm.resolve("main", "pump", "engine/pump")
vm.module("engine/pump", "var start = Fn.new { Fiber.abort(\"dry\") }")
vm.interpret("main", "import \"pump\" for start\nstart.call()")
//> WREN_ERROR_RUNTIME
//> WREN_ERROR_STACK_TRACE engine/pump 1
//> WREN_ERROR_STACK_TRACE main 2
//> WREN_RESULT_RUNTIME_ERROR
