//@ rule: embedding.interpret.copies-source, embedding.error.trace, embedding.interpret.other-module
import "host" for Vm

var vm = Vm.new({"errorFn": "log"})
vm.interpret("galley", "var burn = Fn.new { Fiber.abort(\"fire\") }")
vm.interpret("deck", "import \"galley\" for burn\nburn.call()")
//> WREN_ERROR_RUNTIME
//> WREN_ERROR_STACK_TRACE galley 1
//> WREN_ERROR_STACK_TRACE deck 2
//> WREN_RESULT_RUNTIME_ERROR
