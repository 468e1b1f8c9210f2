//@ rule: embedding.error.none
import "host" for Vm

var vm = Vm.new({"errorFn": "none"})
vm.interpret("main", "Fiber.abort(\"leak\")") //> WREN_RESULT_RUNTIME_ERROR
